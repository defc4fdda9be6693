/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.Reinforcement;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reinforcement</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.ReinforcementImpl#getMember <em>Member</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ReinforcementImpl#getLengthM <em>Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ReinforcementImpl#getAddedThicknessMm <em>Added Thickness Mm</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ReinforcementImpl extends MinimalEObjectImpl.Container implements Reinforcement {
	/**
	 * The default value of the '{@link #getMember() <em>Member</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMember()
	 * @generated
	 * @ordered
	 */
	protected static final String MEMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMember() <em>Member</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMember()
	 * @generated
	 * @ordered
	 */
	protected String member = MEMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getLengthM() <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthM()
	 * @generated
	 * @ordered
	 */
	protected static final double LENGTH_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getLengthM() <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthM()
	 * @generated
	 * @ordered
	 */
	protected double lengthM = LENGTH_M_EDEFAULT;

	/**
	 * This is true if the Length M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean lengthMESet;

	/**
	 * The default value of the '{@link #getAddedThicknessMm() <em>Added Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddedThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final double ADDED_THICKNESS_MM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getAddedThicknessMm() <em>Added Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddedThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected double addedThicknessMm = ADDED_THICKNESS_MM_EDEFAULT;

	/**
	 * This is true if the Added Thickness Mm attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean addedThicknessMmESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReinforcementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.REINFORCEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMember() {
		return member;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMember(String newMember) {
		String oldMember = member;
		member = newMember;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.REINFORCEMENT__MEMBER, oldMember, member));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLengthM() {
		return lengthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLengthM(double newLengthM) {
		double oldLengthM = lengthM;
		lengthM = newLengthM;
		boolean oldLengthMESet = lengthMESet;
		lengthMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.REINFORCEMENT__LENGTH_M, oldLengthM, lengthM, !oldLengthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLengthM() {
		double oldLengthM = lengthM;
		boolean oldLengthMESet = lengthMESet;
		lengthM = LENGTH_M_EDEFAULT;
		lengthMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.REINFORCEMENT__LENGTH_M, oldLengthM, LENGTH_M_EDEFAULT, oldLengthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLengthM() {
		return lengthMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAddedThicknessMm() {
		return addedThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAddedThicknessMm(double newAddedThicknessMm) {
		double oldAddedThicknessMm = addedThicknessMm;
		addedThicknessMm = newAddedThicknessMm;
		boolean oldAddedThicknessMmESet = addedThicknessMmESet;
		addedThicknessMmESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.REINFORCEMENT__ADDED_THICKNESS_MM, oldAddedThicknessMm, addedThicknessMm, !oldAddedThicknessMmESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAddedThicknessMm() {
		double oldAddedThicknessMm = addedThicknessMm;
		boolean oldAddedThicknessMmESet = addedThicknessMmESet;
		addedThicknessMm = ADDED_THICKNESS_MM_EDEFAULT;
		addedThicknessMmESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.REINFORCEMENT__ADDED_THICKNESS_MM, oldAddedThicknessMm, ADDED_THICKNESS_MM_EDEFAULT, oldAddedThicknessMmESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAddedThicknessMm() {
		return addedThicknessMmESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.REINFORCEMENT__MEMBER:
				return getMember();
			case ShipPackage.REINFORCEMENT__LENGTH_M:
				return getLengthM();
			case ShipPackage.REINFORCEMENT__ADDED_THICKNESS_MM:
				return getAddedThicknessMm();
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
			case ShipPackage.REINFORCEMENT__MEMBER:
				setMember((String)newValue);
				return;
			case ShipPackage.REINFORCEMENT__LENGTH_M:
				setLengthM((Double)newValue);
				return;
			case ShipPackage.REINFORCEMENT__ADDED_THICKNESS_MM:
				setAddedThicknessMm((Double)newValue);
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
			case ShipPackage.REINFORCEMENT__MEMBER:
				setMember(MEMBER_EDEFAULT);
				return;
			case ShipPackage.REINFORCEMENT__LENGTH_M:
				unsetLengthM();
				return;
			case ShipPackage.REINFORCEMENT__ADDED_THICKNESS_MM:
				unsetAddedThicknessMm();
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
			case ShipPackage.REINFORCEMENT__MEMBER:
				return MEMBER_EDEFAULT == null ? member != null : !MEMBER_EDEFAULT.equals(member);
			case ShipPackage.REINFORCEMENT__LENGTH_M:
				return isSetLengthM();
			case ShipPackage.REINFORCEMENT__ADDED_THICKNESS_MM:
				return isSetAddedThicknessMm();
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
		result.append(" (member: ");
		result.append(member);
		result.append(", lengthM: ");
		if (lengthMESet) result.append(lengthM); else result.append("<unset>");
		result.append(", addedThicknessMm: ");
		if (addedThicknessMmESet) result.append(addedThicknessMm); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //ReinforcementImpl
