/**
 */
package org.hogsag.model.ship.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EcoreUtil;

import org.hogsag.model.profile.Profile;

import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Stiffener Row</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getPositionsM <em>Positions M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getSide <em>Side</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#isSniped <em>Sniped</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.StiffenerRowImpl#getTrippingSpanM <em>Tripping Span M</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StiffenerRowImpl extends MemberImpl implements StiffenerRow {
	/**
	 * The default value of the '{@link #getProfile() <em>Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProfile() <em>Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile profile = PROFILE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPositionsM() <em>Positions M</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositionsM()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> positionsM;

	/**
	 * The default value of the '{@link #getSide() <em>Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSide()
	 * @generated
	 * @ordered
	 */
	protected static final Side SIDE_EDEFAULT = Side.LEFT;

	/**
	 * The cached value of the '{@link #getSide() <em>Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSide()
	 * @generated
	 * @ordered
	 */
	protected Side side = SIDE_EDEFAULT;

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
	 * The default value of the '{@link #isSniped() <em>Sniped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSniped()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SNIPED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSniped() <em>Sniped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSniped()
	 * @generated
	 * @ordered
	 */
	protected boolean sniped = SNIPED_EDEFAULT;

	/**
	 * The default value of the '{@link #getTrippingSpanM() <em>Tripping Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrippingSpanM()
	 * @generated
	 * @ordered
	 */
	protected static final Double TRIPPING_SPAN_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTrippingSpanM() <em>Tripping Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrippingSpanM()
	 * @generated
	 * @ordered
	 */
	protected Double trippingSpanM = TRIPPING_SPAN_M_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StiffenerRowImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.STIFFENER_ROW;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plate getPlate() {
		if (eContainerFeatureID() != ShipPackage.STIFFENER_ROW__PLATE) return null;
		return (Plate)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPlate(Plate newPlate, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newPlate, ShipPackage.STIFFENER_ROW__PLATE, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlate(Plate newPlate) {
		if (newPlate != eInternalContainer() || (eContainerFeatureID() != ShipPackage.STIFFENER_ROW__PLATE && newPlate != null)) {
			if (EcoreUtil.isAncestor(this, newPlate))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newPlate != null)
				msgs = ((InternalEObject)newPlate).eInverseAdd(this, ShipPackage.PLATE__STIFFENER_ROWS, Plate.class, msgs);
			msgs = basicSetPlate(newPlate, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__PLATE, newPlate, newPlate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getProfile() {
		return profile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProfile(Profile newProfile) {
		Profile oldProfile = profile;
		profile = newProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__PROFILE, oldProfile, profile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getPositionsM() {
		if (positionsM == null) {
			positionsM = new EDataTypeEList<Double>(Double.class, this, ShipPackage.STIFFENER_ROW__POSITIONS_M);
		}
		return positionsM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Side getSide() {
		return side;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSide(Side newSide) {
		Side oldSide = side;
		side = newSide == null ? SIDE_EDEFAULT : newSide;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__SIDE, oldSide, side));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__MATERIAL, oldMaterial, material));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__CORROSION_ADDITION_MM, oldCorrosionAdditionMm, corrosionAdditionMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSniped() {
		return sniped;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSniped(boolean newSniped) {
		boolean oldSniped = sniped;
		sniped = newSniped;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__SNIPED, oldSniped, sniped));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTrippingSpanM() {
		return trippingSpanM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTrippingSpanM(Double newTrippingSpanM) {
		Double oldTrippingSpanM = trippingSpanM;
		trippingSpanM = newTrippingSpanM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.STIFFENER_ROW__TRIPPING_SPAN_M, oldTrippingSpanM, trippingSpanM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.STIFFENER_ROW__PLATE:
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
			case ShipPackage.STIFFENER_ROW__PLATE:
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
			case ShipPackage.STIFFENER_ROW__PLATE:
				return eInternalContainer().eInverseRemove(this, ShipPackage.PLATE__STIFFENER_ROWS, Plate.class, msgs);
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
			case ShipPackage.STIFFENER_ROW__PLATE:
				return getPlate();
			case ShipPackage.STIFFENER_ROW__PROFILE:
				return getProfile();
			case ShipPackage.STIFFENER_ROW__POSITIONS_M:
				return getPositionsM();
			case ShipPackage.STIFFENER_ROW__SIDE:
				return getSide();
			case ShipPackage.STIFFENER_ROW__MATERIAL:
				return getMaterial();
			case ShipPackage.STIFFENER_ROW__CORROSION_ADDITION_MM:
				return getCorrosionAdditionMm();
			case ShipPackage.STIFFENER_ROW__SNIPED:
				return isSniped();
			case ShipPackage.STIFFENER_ROW__TRIPPING_SPAN_M:
				return getTrippingSpanM();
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
			case ShipPackage.STIFFENER_ROW__PLATE:
				setPlate((Plate)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__PROFILE:
				setProfile((Profile)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__POSITIONS_M:
				getPositionsM().clear();
				getPositionsM().addAll((Collection<? extends Double>)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__SIDE:
				setSide((Side)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__MATERIAL:
				setMaterial((Material)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__CORROSION_ADDITION_MM:
				setCorrosionAdditionMm((Double)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__SNIPED:
				setSniped((Boolean)newValue);
				return;
			case ShipPackage.STIFFENER_ROW__TRIPPING_SPAN_M:
				setTrippingSpanM((Double)newValue);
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
			case ShipPackage.STIFFENER_ROW__PLATE:
				setPlate((Plate)null);
				return;
			case ShipPackage.STIFFENER_ROW__PROFILE:
				setProfile(PROFILE_EDEFAULT);
				return;
			case ShipPackage.STIFFENER_ROW__POSITIONS_M:
				getPositionsM().clear();
				return;
			case ShipPackage.STIFFENER_ROW__SIDE:
				setSide(SIDE_EDEFAULT);
				return;
			case ShipPackage.STIFFENER_ROW__MATERIAL:
				setMaterial((Material)null);
				return;
			case ShipPackage.STIFFENER_ROW__CORROSION_ADDITION_MM:
				setCorrosionAdditionMm(CORROSION_ADDITION_MM_EDEFAULT);
				return;
			case ShipPackage.STIFFENER_ROW__SNIPED:
				setSniped(SNIPED_EDEFAULT);
				return;
			case ShipPackage.STIFFENER_ROW__TRIPPING_SPAN_M:
				setTrippingSpanM(TRIPPING_SPAN_M_EDEFAULT);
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
			case ShipPackage.STIFFENER_ROW__PLATE:
				return getPlate() != null;
			case ShipPackage.STIFFENER_ROW__PROFILE:
				return PROFILE_EDEFAULT == null ? profile != null : !PROFILE_EDEFAULT.equals(profile);
			case ShipPackage.STIFFENER_ROW__POSITIONS_M:
				return positionsM != null && !positionsM.isEmpty();
			case ShipPackage.STIFFENER_ROW__SIDE:
				return side != SIDE_EDEFAULT;
			case ShipPackage.STIFFENER_ROW__MATERIAL:
				return material != null;
			case ShipPackage.STIFFENER_ROW__CORROSION_ADDITION_MM:
				return CORROSION_ADDITION_MM_EDEFAULT == null ? corrosionAdditionMm != null : !CORROSION_ADDITION_MM_EDEFAULT.equals(corrosionAdditionMm);
			case ShipPackage.STIFFENER_ROW__SNIPED:
				return sniped != SNIPED_EDEFAULT;
			case ShipPackage.STIFFENER_ROW__TRIPPING_SPAN_M:
				return TRIPPING_SPAN_M_EDEFAULT == null ? trippingSpanM != null : !TRIPPING_SPAN_M_EDEFAULT.equals(trippingSpanM);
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
		result.append(" (profile: ");
		result.append(profile);
		result.append(", positionsM: ");
		result.append(positionsM);
		result.append(", side: ");
		result.append(side);
		result.append(", corrosionAdditionMm: ");
		result.append(corrosionAdditionMm);
		result.append(", sniped: ");
		result.append(sniped);
		result.append(", trippingSpanM: ");
		result.append(trippingSpanM);
		result.append(')');
		return result.toString();
	}

} //StiffenerRowImpl
