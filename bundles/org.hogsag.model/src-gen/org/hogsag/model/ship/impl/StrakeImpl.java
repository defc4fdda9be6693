/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EcoreUtil;

import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Strake;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Strake</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.StrakeImpl#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StrakeImpl#getWidthM <em>Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StrakeImpl#getThicknessMm <em>Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StrakeImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StrakeImpl#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StrakeImpl#getVoluntaryAdditionMm <em>Voluntary Addition Mm</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StrakeImpl extends MemberImpl implements Strake {
	/**
	 * The default value of the '{@link #getWidthM() <em>Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double WIDTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWidthM() <em>Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidthM()
	 * @generated
	 * @ordered
	 */
	protected Double widthM = WIDTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getThicknessMm() <em>Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final double THICKNESS_MM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getThicknessMm() <em>Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected double thicknessMm = THICKNESS_MM_EDEFAULT;

	/**
	 * This is true if the Thickness Mm attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean thicknessMmESet;

	/**
	 * The cached value of the '{@link #getMaterial() <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected Material material;

	/**
	 * The default value of the '{@link #getCorrosionAdditionMm() <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double CORROSION_ADDITION_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorrosionAdditionMm() <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 * @ordered
	 */
	protected Double corrosionAdditionMm = CORROSION_ADDITION_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getVoluntaryAdditionMm() <em>Voluntary Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoluntaryAdditionMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double VOLUNTARY_ADDITION_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVoluntaryAdditionMm() <em>Voluntary Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoluntaryAdditionMm()
	 * @generated
	 * @ordered
	 */
	protected Double voluntaryAdditionMm = VOLUNTARY_ADDITION_MM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StrakeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.STRAKE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plate getPlate() {
		if (eContainerFeatureID() != ShipPackage.STRAKE__PLATE) return null;
		return (Plate)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPlate(Plate newPlate, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newPlate, ShipPackage.STRAKE__PLATE, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlate(Plate newPlate) {
		if (newPlate != eInternalContainer() || (eContainerFeatureID() != ShipPackage.STRAKE__PLATE && newPlate != null)) {
			if (EcoreUtil.isAncestor(this, newPlate))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newPlate != null)
				msgs = ((InternalEObject)newPlate).eInverseAdd(this, ShipPackage.PLATE__STRAKES, Plate.class, msgs);
			msgs = basicSetPlate(newPlate, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STRAKE__PLATE, newPlate, newPlate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWidthM() {
		return widthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidthM(Double newWidthM) {
		Double oldWidthM = widthM;
		widthM = newWidthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STRAKE__WIDTH_M, oldWidthM, widthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getThicknessMm() {
		return thicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThicknessMm(double newThicknessMm) {
		double oldThicknessMm = thicknessMm;
		thicknessMm = newThicknessMm;
		boolean oldThicknessMmESet = thicknessMmESet;
		thicknessMmESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STRAKE__THICKNESS_MM, oldThicknessMm, thicknessMm, !oldThicknessMmESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetThicknessMm() {
		double oldThicknessMm = thicknessMm;
		boolean oldThicknessMmESet = thicknessMmESet;
		thicknessMm = THICKNESS_MM_EDEFAULT;
		thicknessMmESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.STRAKE__THICKNESS_MM, oldThicknessMm, THICKNESS_MM_EDEFAULT, oldThicknessMmESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetThicknessMm() {
		return thicknessMmESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Material getMaterial() {
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterial(Material newMaterial) {
		Material oldMaterial = material;
		material = newMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STRAKE__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCorrosionAdditionMm() {
		return corrosionAdditionMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorrosionAdditionMm(Double newCorrosionAdditionMm) {
		Double oldCorrosionAdditionMm = corrosionAdditionMm;
		corrosionAdditionMm = newCorrosionAdditionMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STRAKE__CORROSION_ADDITION_MM, oldCorrosionAdditionMm, corrosionAdditionMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVoluntaryAdditionMm() {
		return voluntaryAdditionMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVoluntaryAdditionMm(Double newVoluntaryAdditionMm) {
		Double oldVoluntaryAdditionMm = voluntaryAdditionMm;
		voluntaryAdditionMm = newVoluntaryAdditionMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STRAKE__VOLUNTARY_ADDITION_MM, oldVoluntaryAdditionMm, voluntaryAdditionMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.STRAKE__PLATE:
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
			case ShipPackage.STRAKE__PLATE:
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
			case ShipPackage.STRAKE__PLATE:
				return eInternalContainer().eInverseRemove(this, ShipPackage.PLATE__STRAKES, Plate.class, msgs);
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
			case ShipPackage.STRAKE__PLATE:
				return getPlate();
			case ShipPackage.STRAKE__WIDTH_M:
				return getWidthM();
			case ShipPackage.STRAKE__THICKNESS_MM:
				return getThicknessMm();
			case ShipPackage.STRAKE__MATERIAL:
				return getMaterial();
			case ShipPackage.STRAKE__CORROSION_ADDITION_MM:
				return getCorrosionAdditionMm();
			case ShipPackage.STRAKE__VOLUNTARY_ADDITION_MM:
				return getVoluntaryAdditionMm();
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
			case ShipPackage.STRAKE__PLATE:
				setPlate((Plate)newValue);
				return;
			case ShipPackage.STRAKE__WIDTH_M:
				setWidthM((Double)newValue);
				return;
			case ShipPackage.STRAKE__THICKNESS_MM:
				setThicknessMm((Double)newValue);
				return;
			case ShipPackage.STRAKE__MATERIAL:
				setMaterial((Material)newValue);
				return;
			case ShipPackage.STRAKE__CORROSION_ADDITION_MM:
				setCorrosionAdditionMm((Double)newValue);
				return;
			case ShipPackage.STRAKE__VOLUNTARY_ADDITION_MM:
				setVoluntaryAdditionMm((Double)newValue);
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
			case ShipPackage.STRAKE__PLATE:
				setPlate((Plate)null);
				return;
			case ShipPackage.STRAKE__WIDTH_M:
				setWidthM(WIDTH_M_EDEFAULT);
				return;
			case ShipPackage.STRAKE__THICKNESS_MM:
				unsetThicknessMm();
				return;
			case ShipPackage.STRAKE__MATERIAL:
				setMaterial((Material)null);
				return;
			case ShipPackage.STRAKE__CORROSION_ADDITION_MM:
				setCorrosionAdditionMm(CORROSION_ADDITION_MM_EDEFAULT);
				return;
			case ShipPackage.STRAKE__VOLUNTARY_ADDITION_MM:
				setVoluntaryAdditionMm(VOLUNTARY_ADDITION_MM_EDEFAULT);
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
			case ShipPackage.STRAKE__PLATE:
				return getPlate() != null;
			case ShipPackage.STRAKE__WIDTH_M:
				return WIDTH_M_EDEFAULT == null ? widthM != null : !WIDTH_M_EDEFAULT.equals(widthM);
			case ShipPackage.STRAKE__THICKNESS_MM:
				return isSetThicknessMm();
			case ShipPackage.STRAKE__MATERIAL:
				return material != null;
			case ShipPackage.STRAKE__CORROSION_ADDITION_MM:
				return CORROSION_ADDITION_MM_EDEFAULT == null ? corrosionAdditionMm != null : !CORROSION_ADDITION_MM_EDEFAULT.equals(corrosionAdditionMm);
			case ShipPackage.STRAKE__VOLUNTARY_ADDITION_MM:
				return VOLUNTARY_ADDITION_MM_EDEFAULT == null ? voluntaryAdditionMm != null : !VOLUNTARY_ADDITION_MM_EDEFAULT.equals(voluntaryAdditionMm);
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
		result.append(" (widthM: ");
		result.append(widthM);
		result.append(", thicknessMm: ");
		if (thicknessMmESet) result.append(thicknessMm); else result.append("<unset>");
		result.append(", corrosionAdditionMm: ");
		result.append(corrosionAdditionMm);
		result.append(", voluntaryAdditionMm: ");
		result.append(voluntaryAdditionMm);
		result.append(')');
		return result.toString();
	}

} //StrakeImpl
