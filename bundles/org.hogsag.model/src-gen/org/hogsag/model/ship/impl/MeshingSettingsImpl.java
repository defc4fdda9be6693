/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.MixedSteelChoice;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Meshing Settings</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.MeshingSettingsImpl#getKnuckleAngleDeg <em>Knuckle Angle Deg</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.MeshingSettingsImpl#getHardCornerThicknesses <em>Hard Corner Thicknesses</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.MeshingSettingsImpl#getHardCornerSpacingShare <em>Hard Corner Spacing Share</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.MeshingSettingsImpl#getStripWidthM <em>Strip Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.MeshingSettingsImpl#getJoinToleranceMm <em>Join Tolerance Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.MeshingSettingsImpl#getMixedSteelMethod <em>Mixed Steel Method</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MeshingSettingsImpl extends MinimalEObjectImpl.Container implements MeshingSettings {
	/**
	 * The default value of the '{@link #getKnuckleAngleDeg() <em>Knuckle Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKnuckleAngleDeg()
	 * @generated
	 * @ordered
	 */
	protected static final double KNUCKLE_ANGLE_DEG_EDEFAULT = 30.0;

	/**
	 * The cached value of the '{@link #getKnuckleAngleDeg() <em>Knuckle Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKnuckleAngleDeg()
	 * @generated
	 * @ordered
	 */
	protected double knuckleAngleDeg = KNUCKLE_ANGLE_DEG_EDEFAULT;

	/**
	 * The default value of the '{@link #getHardCornerThicknesses() <em>Hard Corner Thicknesses</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHardCornerThicknesses()
	 * @generated
	 * @ordered
	 */
	protected static final double HARD_CORNER_THICKNESSES_EDEFAULT = 20.0;

	/**
	 * The cached value of the '{@link #getHardCornerThicknesses() <em>Hard Corner Thicknesses</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHardCornerThicknesses()
	 * @generated
	 * @ordered
	 */
	protected double hardCornerThicknesses = HARD_CORNER_THICKNESSES_EDEFAULT;

	/**
	 * The default value of the '{@link #getHardCornerSpacingShare() <em>Hard Corner Spacing Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHardCornerSpacingShare()
	 * @generated
	 * @ordered
	 */
	protected static final double HARD_CORNER_SPACING_SHARE_EDEFAULT = 0.5;

	/**
	 * The cached value of the '{@link #getHardCornerSpacingShare() <em>Hard Corner Spacing Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHardCornerSpacingShare()
	 * @generated
	 * @ordered
	 */
	protected double hardCornerSpacingShare = HARD_CORNER_SPACING_SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStripWidthM() <em>Strip Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStripWidthM()
	 * @generated
	 * @ordered
	 */
	protected static final double STRIP_WIDTH_M_EDEFAULT = 0.4;

	/**
	 * The cached value of the '{@link #getStripWidthM() <em>Strip Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStripWidthM()
	 * @generated
	 * @ordered
	 */
	protected double stripWidthM = STRIP_WIDTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getJoinToleranceMm() <em>Join Tolerance Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJoinToleranceMm()
	 * @generated
	 * @ordered
	 */
	protected static final double JOIN_TOLERANCE_MM_EDEFAULT = 20.0;

	/**
	 * The cached value of the '{@link #getJoinToleranceMm() <em>Join Tolerance Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJoinToleranceMm()
	 * @generated
	 * @ordered
	 */
	protected double joinToleranceMm = JOIN_TOLERANCE_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getMixedSteelMethod() <em>Mixed Steel Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMixedSteelMethod()
	 * @generated
	 * @ordered
	 */
	protected static final MixedSteelChoice MIXED_STEEL_METHOD_EDEFAULT = MixedSteelChoice.EQUIVALENT_YIELD;

	/**
	 * The cached value of the '{@link #getMixedSteelMethod() <em>Mixed Steel Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMixedSteelMethod()
	 * @generated
	 * @ordered
	 */
	protected MixedSteelChoice mixedSteelMethod = MIXED_STEEL_METHOD_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeshingSettingsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.MESHING_SETTINGS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getKnuckleAngleDeg() {
		return knuckleAngleDeg;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKnuckleAngleDeg(double newKnuckleAngleDeg) {
		double oldKnuckleAngleDeg = knuckleAngleDeg;
		knuckleAngleDeg = newKnuckleAngleDeg;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.MESHING_SETTINGS__KNUCKLE_ANGLE_DEG, oldKnuckleAngleDeg, knuckleAngleDeg));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHardCornerThicknesses() {
		return hardCornerThicknesses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHardCornerThicknesses(double newHardCornerThicknesses) {
		double oldHardCornerThicknesses = hardCornerThicknesses;
		hardCornerThicknesses = newHardCornerThicknesses;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.MESHING_SETTINGS__HARD_CORNER_THICKNESSES, oldHardCornerThicknesses, hardCornerThicknesses));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHardCornerSpacingShare() {
		return hardCornerSpacingShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHardCornerSpacingShare(double newHardCornerSpacingShare) {
		double oldHardCornerSpacingShare = hardCornerSpacingShare;
		hardCornerSpacingShare = newHardCornerSpacingShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE, oldHardCornerSpacingShare, hardCornerSpacingShare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStripWidthM() {
		return stripWidthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStripWidthM(double newStripWidthM) {
		double oldStripWidthM = stripWidthM;
		stripWidthM = newStripWidthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.MESHING_SETTINGS__STRIP_WIDTH_M, oldStripWidthM, stripWidthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getJoinToleranceMm() {
		return joinToleranceMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJoinToleranceMm(double newJoinToleranceMm) {
		double oldJoinToleranceMm = joinToleranceMm;
		joinToleranceMm = newJoinToleranceMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.MESHING_SETTINGS__JOIN_TOLERANCE_MM, oldJoinToleranceMm, joinToleranceMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MixedSteelChoice getMixedSteelMethod() {
		return mixedSteelMethod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMixedSteelMethod(MixedSteelChoice newMixedSteelMethod) {
		MixedSteelChoice oldMixedSteelMethod = mixedSteelMethod;
		mixedSteelMethod = newMixedSteelMethod == null ? MIXED_STEEL_METHOD_EDEFAULT : newMixedSteelMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.MESHING_SETTINGS__MIXED_STEEL_METHOD, oldMixedSteelMethod, mixedSteelMethod));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.MESHING_SETTINGS__KNUCKLE_ANGLE_DEG:
				return getKnuckleAngleDeg();
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_THICKNESSES:
				return getHardCornerThicknesses();
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE:
				return getHardCornerSpacingShare();
			case ShipPackage.MESHING_SETTINGS__STRIP_WIDTH_M:
				return getStripWidthM();
			case ShipPackage.MESHING_SETTINGS__JOIN_TOLERANCE_MM:
				return getJoinToleranceMm();
			case ShipPackage.MESHING_SETTINGS__MIXED_STEEL_METHOD:
				return getMixedSteelMethod();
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
			case ShipPackage.MESHING_SETTINGS__KNUCKLE_ANGLE_DEG:
				setKnuckleAngleDeg((Double)newValue);
				return;
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_THICKNESSES:
				setHardCornerThicknesses((Double)newValue);
				return;
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE:
				setHardCornerSpacingShare((Double)newValue);
				return;
			case ShipPackage.MESHING_SETTINGS__STRIP_WIDTH_M:
				setStripWidthM((Double)newValue);
				return;
			case ShipPackage.MESHING_SETTINGS__JOIN_TOLERANCE_MM:
				setJoinToleranceMm((Double)newValue);
				return;
			case ShipPackage.MESHING_SETTINGS__MIXED_STEEL_METHOD:
				setMixedSteelMethod((MixedSteelChoice)newValue);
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
			case ShipPackage.MESHING_SETTINGS__KNUCKLE_ANGLE_DEG:
				setKnuckleAngleDeg(KNUCKLE_ANGLE_DEG_EDEFAULT);
				return;
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_THICKNESSES:
				setHardCornerThicknesses(HARD_CORNER_THICKNESSES_EDEFAULT);
				return;
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE:
				setHardCornerSpacingShare(HARD_CORNER_SPACING_SHARE_EDEFAULT);
				return;
			case ShipPackage.MESHING_SETTINGS__STRIP_WIDTH_M:
				setStripWidthM(STRIP_WIDTH_M_EDEFAULT);
				return;
			case ShipPackage.MESHING_SETTINGS__JOIN_TOLERANCE_MM:
				setJoinToleranceMm(JOIN_TOLERANCE_MM_EDEFAULT);
				return;
			case ShipPackage.MESHING_SETTINGS__MIXED_STEEL_METHOD:
				setMixedSteelMethod(MIXED_STEEL_METHOD_EDEFAULT);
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
			case ShipPackage.MESHING_SETTINGS__KNUCKLE_ANGLE_DEG:
				return knuckleAngleDeg != KNUCKLE_ANGLE_DEG_EDEFAULT;
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_THICKNESSES:
				return hardCornerThicknesses != HARD_CORNER_THICKNESSES_EDEFAULT;
			case ShipPackage.MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE:
				return hardCornerSpacingShare != HARD_CORNER_SPACING_SHARE_EDEFAULT;
			case ShipPackage.MESHING_SETTINGS__STRIP_WIDTH_M:
				return stripWidthM != STRIP_WIDTH_M_EDEFAULT;
			case ShipPackage.MESHING_SETTINGS__JOIN_TOLERANCE_MM:
				return joinToleranceMm != JOIN_TOLERANCE_MM_EDEFAULT;
			case ShipPackage.MESHING_SETTINGS__MIXED_STEEL_METHOD:
				return mixedSteelMethod != MIXED_STEEL_METHOD_EDEFAULT;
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
		result.append(" (knuckleAngleDeg: ");
		result.append(knuckleAngleDeg);
		result.append(", hardCornerThicknesses: ");
		result.append(hardCornerThicknesses);
		result.append(", hardCornerSpacingShare: ");
		result.append(hardCornerSpacingShare);
		result.append(", stripWidthM: ");
		result.append(stripWidthM);
		result.append(", joinToleranceMm: ");
		result.append(joinToleranceMm);
		result.append(", mixedSteelMethod: ");
		result.append(mixedSteelMethod);
		result.append(')');
		return result.toString();
	}

} //MeshingSettingsImpl
