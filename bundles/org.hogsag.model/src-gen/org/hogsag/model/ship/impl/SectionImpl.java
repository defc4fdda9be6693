/**
 */
package org.hogsag.model.ship.impl;

import java.lang.reflect.InvocationTargetException;

import java.util.Collection;
import java.util.Map;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentWithInverseEList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Section</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getShip <em>Ship</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getXM <em>XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#isSymmetric <em>Symmetric</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getPlates <em>Plates</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getCompartments <em>Compartments</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getDamages <em>Damages</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.SectionImpl#getMeshing <em>Meshing</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SectionImpl extends MinimalEObjectImpl.Container implements Section {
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
	 * The default value of the '{@link #getXM() <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getXM()
	 * @generated
	 * @ordered
	 */
	protected static final Double XM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getXM() <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getXM()
	 * @generated
	 * @ordered
	 */
	protected Double xM = XM_EDEFAULT;

	/**
	 * The default value of the '{@link #isSymmetric() <em>Symmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSymmetric()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SYMMETRIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSymmetric() <em>Symmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSymmetric()
	 * @generated
	 * @ordered
	 */
	protected boolean symmetric = SYMMETRIC_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPlates() <em>Plates</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlates()
	 * @generated
	 * @ordered
	 */
	protected EList<Plate> plates;

	/**
	 * The cached value of the '{@link #getCompartments() <em>Compartments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCompartments()
	 * @generated
	 * @ordered
	 */
	protected EList<Compartment> compartments;

	/**
	 * The cached value of the '{@link #getDamages() <em>Damages</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDamages()
	 * @generated
	 * @ordered
	 */
	protected EList<Damage> damages;

	/**
	 * The cached value of the '{@link #getMeshing() <em>Meshing</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeshing()
	 * @generated
	 * @ordered
	 */
	protected MeshingSettings meshing;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.SECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Ship getShip() {
		if (eContainerFeatureID() != ShipPackage.SECTION__SHIP) return null;
		return (Ship)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetShip(Ship newShip, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newShip, ShipPackage.SECTION__SHIP, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShip(Ship newShip) {
		if (newShip != eInternalContainer() || (eContainerFeatureID() != ShipPackage.SECTION__SHIP && newShip != null)) {
			if (EcoreUtil.isAncestor(this, newShip))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newShip != null)
				msgs = ((InternalEObject)newShip).eInverseAdd(this, ShipPackage.SHIP__SECTIONS, Ship.class, msgs);
			msgs = basicSetShip(newShip, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SECTION__SHIP, newShip, newShip));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SECTION__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getXM() {
		return xM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setXM(Double newXM) {
		Double oldXM = xM;
		xM = newXM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SECTION__XM, oldXM, xM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSymmetric() {
		return symmetric;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSymmetric(boolean newSymmetric) {
		boolean oldSymmetric = symmetric;
		symmetric = newSymmetric;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SECTION__SYMMETRIC, oldSymmetric, symmetric));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Plate> getPlates() {
		if (plates == null) {
			plates = new EObjectContainmentWithInverseEList<Plate>(Plate.class, this, ShipPackage.SECTION__PLATES, ShipPackage.PLATE__SECTION);
		}
		return plates;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Compartment> getCompartments() {
		if (compartments == null) {
			compartments = new EObjectContainmentWithInverseEList<Compartment>(Compartment.class, this, ShipPackage.SECTION__COMPARTMENTS, ShipPackage.COMPARTMENT__SECTION);
		}
		return compartments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Damage> getDamages() {
		if (damages == null) {
			damages = new EObjectContainmentWithInverseEList<Damage>(Damage.class, this, ShipPackage.SECTION__DAMAGES, ShipPackage.DAMAGE__SECTION);
		}
		return damages;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MeshingSettings getMeshing() {
		return meshing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetMeshing(MeshingSettings newMeshing, NotificationChain msgs) {
		MeshingSettings oldMeshing = meshing;
		meshing = newMeshing;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ShipPackage.SECTION__MESHING, oldMeshing, newMeshing);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeshing(MeshingSettings newMeshing) {
		if (newMeshing != meshing) {
			NotificationChain msgs = null;
			if (meshing != null)
				msgs = ((InternalEObject)meshing).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SECTION__MESHING, null, msgs);
			if (newMeshing != null)
				msgs = ((InternalEObject)newMeshing).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SECTION__MESHING, null, msgs);
			msgs = basicSetMeshing(newMeshing, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SECTION__MESHING, newMeshing, newMeshing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean validate(final DiagnosticChain diagnostics, final Map<Object, Object> context) {
		return org.hogsag.model.validation.Diagnostics.report(this, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.SECTION__SHIP:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetShip((Ship)otherEnd, msgs);
			case ShipPackage.SECTION__PLATES:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getPlates()).basicAdd(otherEnd, msgs);
			case ShipPackage.SECTION__COMPARTMENTS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getCompartments()).basicAdd(otherEnd, msgs);
			case ShipPackage.SECTION__DAMAGES:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getDamages()).basicAdd(otherEnd, msgs);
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
			case ShipPackage.SECTION__SHIP:
				return basicSetShip(null, msgs);
			case ShipPackage.SECTION__PLATES:
				return ((InternalEList<?>)getPlates()).basicRemove(otherEnd, msgs);
			case ShipPackage.SECTION__COMPARTMENTS:
				return ((InternalEList<?>)getCompartments()).basicRemove(otherEnd, msgs);
			case ShipPackage.SECTION__DAMAGES:
				return ((InternalEList<?>)getDamages()).basicRemove(otherEnd, msgs);
			case ShipPackage.SECTION__MESHING:
				return basicSetMeshing(null, msgs);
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
			case ShipPackage.SECTION__SHIP:
				return eInternalContainer().eInverseRemove(this, ShipPackage.SHIP__SECTIONS, Ship.class, msgs);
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
			case ShipPackage.SECTION__SHIP:
				return getShip();
			case ShipPackage.SECTION__NAME:
				return getName();
			case ShipPackage.SECTION__XM:
				return getXM();
			case ShipPackage.SECTION__SYMMETRIC:
				return isSymmetric();
			case ShipPackage.SECTION__PLATES:
				return getPlates();
			case ShipPackage.SECTION__COMPARTMENTS:
				return getCompartments();
			case ShipPackage.SECTION__DAMAGES:
				return getDamages();
			case ShipPackage.SECTION__MESHING:
				return getMeshing();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ShipPackage.SECTION__SHIP:
				setShip((Ship)newValue);
				return;
			case ShipPackage.SECTION__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.SECTION__XM:
				setXM((Double)newValue);
				return;
			case ShipPackage.SECTION__SYMMETRIC:
				setSymmetric((Boolean)newValue);
				return;
			case ShipPackage.SECTION__PLATES:
				getPlates().clear();
				getPlates().addAll((Collection<? extends Plate>)newValue);
				return;
			case ShipPackage.SECTION__COMPARTMENTS:
				getCompartments().clear();
				getCompartments().addAll((Collection<? extends Compartment>)newValue);
				return;
			case ShipPackage.SECTION__DAMAGES:
				getDamages().clear();
				getDamages().addAll((Collection<? extends Damage>)newValue);
				return;
			case ShipPackage.SECTION__MESHING:
				setMeshing((MeshingSettings)newValue);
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
			case ShipPackage.SECTION__SHIP:
				setShip((Ship)null);
				return;
			case ShipPackage.SECTION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.SECTION__XM:
				setXM(XM_EDEFAULT);
				return;
			case ShipPackage.SECTION__SYMMETRIC:
				setSymmetric(SYMMETRIC_EDEFAULT);
				return;
			case ShipPackage.SECTION__PLATES:
				getPlates().clear();
				return;
			case ShipPackage.SECTION__COMPARTMENTS:
				getCompartments().clear();
				return;
			case ShipPackage.SECTION__DAMAGES:
				getDamages().clear();
				return;
			case ShipPackage.SECTION__MESHING:
				setMeshing((MeshingSettings)null);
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
			case ShipPackage.SECTION__SHIP:
				return getShip() != null;
			case ShipPackage.SECTION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.SECTION__XM:
				return XM_EDEFAULT == null ? xM != null : !XM_EDEFAULT.equals(xM);
			case ShipPackage.SECTION__SYMMETRIC:
				return symmetric != SYMMETRIC_EDEFAULT;
			case ShipPackage.SECTION__PLATES:
				return plates != null && !plates.isEmpty();
			case ShipPackage.SECTION__COMPARTMENTS:
				return compartments != null && !compartments.isEmpty();
			case ShipPackage.SECTION__DAMAGES:
				return damages != null && !damages.isEmpty();
			case ShipPackage.SECTION__MESHING:
				return meshing != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	@SuppressWarnings("unchecked")
	public Object eInvoke(int operationID, EList<?> arguments) throws InvocationTargetException {
		switch (operationID) {
			case ShipPackage.SECTION___VALIDATE__DIAGNOSTICCHAIN_MAP:
				return validate((DiagnosticChain)arguments.get(0), (Map<Object, Object>)arguments.get(1));
		}
		return super.eInvoke(operationID, arguments);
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
		result.append(", xM: ");
		result.append(xM);
		result.append(", symmetric: ");
		result.append(symmetric);
		result.append(')');
		return result.toString();
	}

} //SectionImpl
