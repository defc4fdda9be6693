/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EcoreUtil;

import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.OpeningShape;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Opening</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.OpeningImpl#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.OpeningImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.OpeningImpl#getCentreM <em>Centre M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.OpeningImpl#getBreadthM <em>Breadth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.OpeningImpl#getLengthM <em>Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.OpeningImpl#getShape <em>Shape</em>}</li>
 * </ul>
 *
 * @generated
 */
public class OpeningImpl extends MinimalEObjectImpl.Container implements Opening {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getCentreM() <em>Centre M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreM()
	 * @generated
	 * @ordered
	 */
	protected static final double CENTRE_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getCentreM() <em>Centre M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreM()
	 * @generated
	 * @ordered
	 */
	protected double centreM = CENTRE_M_EDEFAULT;

	/**
	 * This is true if the Centre M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean centreMESet;

	/**
	 * The default value of the '{@link #getBreadthM() <em>Breadth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBreadthM()
	 * @generated
	 * @ordered
	 */
	protected static final double BREADTH_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getBreadthM() <em>Breadth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBreadthM()
	 * @generated
	 * @ordered
	 */
	protected double breadthM = BREADTH_M_EDEFAULT;

	/**
	 * This is true if the Breadth M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean breadthMESet;

	/**
	 * The default value of the '{@link #getLengthM() <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double LENGTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLengthM() <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthM()
	 * @generated
	 * @ordered
	 */
	protected Double lengthM = LENGTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getShape() <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShape()
	 * @generated
	 * @ordered
	 */
	protected static final OpeningShape SHAPE_EDEFAULT = OpeningShape.RECTANGULAR;

	/**
	 * The cached value of the '{@link #getShape() <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShape()
	 * @generated
	 * @ordered
	 */
	protected OpeningShape shape = SHAPE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OpeningImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.OPENING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plate getPlate() {
		if (eContainerFeatureID() != ShipPackage.OPENING__PLATE) return null;
		return (Plate)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPlate(Plate newPlate, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newPlate, ShipPackage.OPENING__PLATE, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlate(Plate newPlate) {
		if (newPlate != eInternalContainer() || (eContainerFeatureID() != ShipPackage.OPENING__PLATE && newPlate != null)) {
			if (EcoreUtil.isAncestor(this, newPlate))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newPlate != null)
				msgs = ((InternalEObject)newPlate).eInverseAdd(this, ShipPackage.PLATE__OPENINGS, Plate.class, msgs);
			msgs = basicSetPlate(newPlate, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.OPENING__PLATE, newPlate, newPlate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.OPENING__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCentreM() {
		return centreM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentreM(double newCentreM) {
		double oldCentreM = centreM;
		centreM = newCentreM;
		boolean oldCentreMESet = centreMESet;
		centreMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.OPENING__CENTRE_M, oldCentreM, centreM, !oldCentreMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCentreM() {
		double oldCentreM = centreM;
		boolean oldCentreMESet = centreMESet;
		centreM = CENTRE_M_EDEFAULT;
		centreMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.OPENING__CENTRE_M, oldCentreM, CENTRE_M_EDEFAULT, oldCentreMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCentreM() {
		return centreMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBreadthM() {
		return breadthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBreadthM(double newBreadthM) {
		double oldBreadthM = breadthM;
		breadthM = newBreadthM;
		boolean oldBreadthMESet = breadthMESet;
		breadthMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.OPENING__BREADTH_M, oldBreadthM, breadthM, !oldBreadthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBreadthM() {
		double oldBreadthM = breadthM;
		boolean oldBreadthMESet = breadthMESet;
		breadthM = BREADTH_M_EDEFAULT;
		breadthMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.OPENING__BREADTH_M, oldBreadthM, BREADTH_M_EDEFAULT, oldBreadthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBreadthM() {
		return breadthMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLengthM() {
		return lengthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLengthM(Double newLengthM) {
		Double oldLengthM = lengthM;
		lengthM = newLengthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.OPENING__LENGTH_M, oldLengthM, lengthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public OpeningShape getShape() {
		return shape;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShape(OpeningShape newShape) {
		OpeningShape oldShape = shape;
		shape = newShape == null ? SHAPE_EDEFAULT : newShape;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.OPENING__SHAPE, oldShape, shape));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.OPENING__PLATE:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetPlate((Plate)otherEnd, msgs);
		}
		return super.eInverseAdd(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.OPENING__PLATE:
				return basicSetPlate(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eBasicRemoveFromContainerFeature(NotificationChain msgs) {
		switch (eContainerFeatureID()) {
			case ShipPackage.OPENING__PLATE:
				return eInternalContainer().eInverseRemove(this, ShipPackage.PLATE__OPENINGS, Plate.class, msgs);
		}
		return super.eBasicRemoveFromContainerFeature(msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.OPENING__PLATE:
				return getPlate();
			case ShipPackage.OPENING__NAME:
				return getName();
			case ShipPackage.OPENING__CENTRE_M:
				return getCentreM();
			case ShipPackage.OPENING__BREADTH_M:
				return getBreadthM();
			case ShipPackage.OPENING__LENGTH_M:
				return getLengthM();
			case ShipPackage.OPENING__SHAPE:
				return getShape();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ShipPackage.OPENING__PLATE:
				setPlate((Plate)newValue);
				return;
			case ShipPackage.OPENING__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.OPENING__CENTRE_M:
				setCentreM((Double)newValue);
				return;
			case ShipPackage.OPENING__BREADTH_M:
				setBreadthM((Double)newValue);
				return;
			case ShipPackage.OPENING__LENGTH_M:
				setLengthM((Double)newValue);
				return;
			case ShipPackage.OPENING__SHAPE:
				setShape((OpeningShape)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ShipPackage.OPENING__PLATE:
				setPlate((Plate)null);
				return;
			case ShipPackage.OPENING__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.OPENING__CENTRE_M:
				unsetCentreM();
				return;
			case ShipPackage.OPENING__BREADTH_M:
				unsetBreadthM();
				return;
			case ShipPackage.OPENING__LENGTH_M:
				setLengthM(LENGTH_M_EDEFAULT);
				return;
			case ShipPackage.OPENING__SHAPE:
				setShape(SHAPE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ShipPackage.OPENING__PLATE:
				return getPlate() != null;
			case ShipPackage.OPENING__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.OPENING__CENTRE_M:
				return isSetCentreM();
			case ShipPackage.OPENING__BREADTH_M:
				return isSetBreadthM();
			case ShipPackage.OPENING__LENGTH_M:
				return LENGTH_M_EDEFAULT == null ? lengthM != null : !LENGTH_M_EDEFAULT.equals(lengthM);
			case ShipPackage.OPENING__SHAPE:
				return shape != SHAPE_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", centreM: ");
		if (centreMESet) result.append(centreM); else result.append("<unset>");
		result.append(", breadthM: ");
		if (breadthMESet) result.append(breadthM); else result.append("<unset>");
		result.append(", lengthM: ");
		result.append(lengthM);
		result.append(", shape: ");
		result.append(shape);
		result.append(')');
		return result.toString();
	}

} //OpeningImpl
