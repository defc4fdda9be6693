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

import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Hold</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getShip <em>Ship</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getAftXM <em>Aft XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getForeXM <em>Fore XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getVolumeM3 <em>Volume M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getCoamingVolumeM3 <em>Coaming Volume M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getHomogeneousMassT <em>Homogeneous Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getAlternateMassT <em>Alternate Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getBlockMassT <em>Block Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#isEmptyInAlternate <em>Empty In Alternate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#isBallastHold <em>Ballast Hold</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getCargoDensityTPerM3 <em>Cargo Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getReposeAngleDeg <em>Repose Angle Deg</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getHatchLengthM <em>Hatch Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.HoldImpl#getCoamingHeightM <em>Coaming Height M</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HoldImpl extends MinimalEObjectImpl.Container implements Hold {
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
	 * The default value of the '{@link #getAftXM() <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAftXM()
	 * @generated
	 * @ordered
	 */
	protected static final double AFT_XM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getAftXM() <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAftXM()
	 * @generated
	 * @ordered
	 */
	protected double aftXM = AFT_XM_EDEFAULT;

	/**
	 * This is true if the Aft XM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean aftXMESet;

	/**
	 * The default value of the '{@link #getForeXM() <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeXM()
	 * @generated
	 * @ordered
	 */
	protected static final double FORE_XM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getForeXM() <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeXM()
	 * @generated
	 * @ordered
	 */
	protected double foreXM = FORE_XM_EDEFAULT;

	/**
	 * This is true if the Fore XM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean foreXMESet;

	/**
	 * The cached value of the '{@link #getSection() <em>Section</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSection()
	 * @generated
	 * @ordered
	 */
	protected Section section;

	/**
	 * The default value of the '{@link #getVolumeM3() <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected static final Double VOLUME_M3_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVolumeM3() <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected Double volumeM3 = VOLUME_M3_EDEFAULT;

	/**
	 * The default value of the '{@link #getCoamingVolumeM3() <em>Coaming Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoamingVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected static final Double COAMING_VOLUME_M3_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoamingVolumeM3() <em>Coaming Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoamingVolumeM3()
	 * @generated
	 * @ordered
	 */
	protected Double coamingVolumeM3 = COAMING_VOLUME_M3_EDEFAULT;

	/**
	 * The default value of the '{@link #getHomogeneousMassT() <em>Homogeneous Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHomogeneousMassT()
	 * @generated
	 * @ordered
	 */
	protected static final Double HOMOGENEOUS_MASS_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHomogeneousMassT() <em>Homogeneous Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHomogeneousMassT()
	 * @generated
	 * @ordered
	 */
	protected Double homogeneousMassT = HOMOGENEOUS_MASS_T_EDEFAULT;

	/**
	 * The default value of the '{@link #getAlternateMassT() <em>Alternate Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlternateMassT()
	 * @generated
	 * @ordered
	 */
	protected static final Double ALTERNATE_MASS_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAlternateMassT() <em>Alternate Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlternateMassT()
	 * @generated
	 * @ordered
	 */
	protected Double alternateMassT = ALTERNATE_MASS_T_EDEFAULT;

	/**
	 * The default value of the '{@link #getBlockMassT() <em>Block Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlockMassT()
	 * @generated
	 * @ordered
	 */
	protected static final Double BLOCK_MASS_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBlockMassT() <em>Block Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlockMassT()
	 * @generated
	 * @ordered
	 */
	protected Double blockMassT = BLOCK_MASS_T_EDEFAULT;

	/**
	 * The default value of the '{@link #isEmptyInAlternate() <em>Empty In Alternate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEmptyInAlternate()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EMPTY_IN_ALTERNATE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isEmptyInAlternate() <em>Empty In Alternate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEmptyInAlternate()
	 * @generated
	 * @ordered
	 */
	protected boolean emptyInAlternate = EMPTY_IN_ALTERNATE_EDEFAULT;

	/**
	 * The default value of the '{@link #isBallastHold() <em>Ballast Hold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBallastHold()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BALLAST_HOLD_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBallastHold() <em>Ballast Hold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBallastHold()
	 * @generated
	 * @ordered
	 */
	protected boolean ballastHold = BALLAST_HOLD_EDEFAULT;

	/**
	 * The default value of the '{@link #getCargoDensityTPerM3() <em>Cargo Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCargoDensityTPerM3()
	 * @generated
	 * @ordered
	 */
	protected static final Double CARGO_DENSITY_TPER_M3_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCargoDensityTPerM3() <em>Cargo Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCargoDensityTPerM3()
	 * @generated
	 * @ordered
	 */
	protected Double cargoDensityTPerM3 = CARGO_DENSITY_TPER_M3_EDEFAULT;

	/**
	 * The default value of the '{@link #getReposeAngleDeg() <em>Repose Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReposeAngleDeg()
	 * @generated
	 * @ordered
	 */
	protected static final Double REPOSE_ANGLE_DEG_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReposeAngleDeg() <em>Repose Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReposeAngleDeg()
	 * @generated
	 * @ordered
	 */
	protected Double reposeAngleDeg = REPOSE_ANGLE_DEG_EDEFAULT;

	/**
	 * The default value of the '{@link #getHatchLengthM() <em>Hatch Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHatchLengthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double HATCH_LENGTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHatchLengthM() <em>Hatch Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHatchLengthM()
	 * @generated
	 * @ordered
	 */
	protected Double hatchLengthM = HATCH_LENGTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getCoamingHeightM() <em>Coaming Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoamingHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double COAMING_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoamingHeightM() <em>Coaming Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoamingHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double coamingHeightM = COAMING_HEIGHT_M_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HoldImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.HOLD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Ship getShip() {
		if (eContainerFeatureID() != ShipPackage.HOLD__SHIP) return null;
		return (Ship)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetShip(Ship newShip, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newShip, ShipPackage.HOLD__SHIP, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShip(Ship newShip) {
		if (newShip != eInternalContainer() || (eContainerFeatureID() != ShipPackage.HOLD__SHIP && newShip != null)) {
			if (EcoreUtil.isAncestor(this, newShip))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newShip != null)
				msgs = ((InternalEObject)newShip).eInverseAdd(this, ShipPackage.SHIP__HOLDS, Ship.class, msgs);
			msgs = basicSetShip(newShip, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__SHIP, newShip, newShip));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAftXM() {
		return aftXM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAftXM(double newAftXM) {
		double oldAftXM = aftXM;
		aftXM = newAftXM;
		boolean oldAftXMESet = aftXMESet;
		aftXMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__AFT_XM, oldAftXM, aftXM, !oldAftXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAftXM() {
		double oldAftXM = aftXM;
		boolean oldAftXMESet = aftXMESet;
		aftXM = AFT_XM_EDEFAULT;
		aftXMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.HOLD__AFT_XM, oldAftXM, AFT_XM_EDEFAULT, oldAftXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAftXM() {
		return aftXMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getForeXM() {
		return foreXM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForeXM(double newForeXM) {
		double oldForeXM = foreXM;
		foreXM = newForeXM;
		boolean oldForeXMESet = foreXMESet;
		foreXMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__FORE_XM, oldForeXM, foreXM, !oldForeXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetForeXM() {
		double oldForeXM = foreXM;
		boolean oldForeXMESet = foreXMESet;
		foreXM = FORE_XM_EDEFAULT;
		foreXMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.HOLD__FORE_XM, oldForeXM, FORE_XM_EDEFAULT, oldForeXMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetForeXM() {
		return foreXMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Section getSection() {
		return section;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSection(Section newSection) {
		Section oldSection = section;
		section = newSection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__SECTION, oldSection, section));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVolumeM3() {
		return volumeM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVolumeM3(Double newVolumeM3) {
		Double oldVolumeM3 = volumeM3;
		volumeM3 = newVolumeM3;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__VOLUME_M3, oldVolumeM3, volumeM3));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCoamingVolumeM3() {
		return coamingVolumeM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoamingVolumeM3(Double newCoamingVolumeM3) {
		Double oldCoamingVolumeM3 = coamingVolumeM3;
		coamingVolumeM3 = newCoamingVolumeM3;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__COAMING_VOLUME_M3, oldCoamingVolumeM3, coamingVolumeM3));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHomogeneousMassT() {
		return homogeneousMassT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHomogeneousMassT(Double newHomogeneousMassT) {
		Double oldHomogeneousMassT = homogeneousMassT;
		homogeneousMassT = newHomogeneousMassT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__HOMOGENEOUS_MASS_T, oldHomogeneousMassT, homogeneousMassT));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getAlternateMassT() {
		return alternateMassT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAlternateMassT(Double newAlternateMassT) {
		Double oldAlternateMassT = alternateMassT;
		alternateMassT = newAlternateMassT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__ALTERNATE_MASS_T, oldAlternateMassT, alternateMassT));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBlockMassT() {
		return blockMassT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBlockMassT(Double newBlockMassT) {
		Double oldBlockMassT = blockMassT;
		blockMassT = newBlockMassT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__BLOCK_MASS_T, oldBlockMassT, blockMassT));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEmptyInAlternate() {
		return emptyInAlternate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEmptyInAlternate(boolean newEmptyInAlternate) {
		boolean oldEmptyInAlternate = emptyInAlternate;
		emptyInAlternate = newEmptyInAlternate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__EMPTY_IN_ALTERNATE, oldEmptyInAlternate, emptyInAlternate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBallastHold() {
		return ballastHold;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBallastHold(boolean newBallastHold) {
		boolean oldBallastHold = ballastHold;
		ballastHold = newBallastHold;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__BALLAST_HOLD, oldBallastHold, ballastHold));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCargoDensityTPerM3() {
		return cargoDensityTPerM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCargoDensityTPerM3(Double newCargoDensityTPerM3) {
		Double oldCargoDensityTPerM3 = cargoDensityTPerM3;
		cargoDensityTPerM3 = newCargoDensityTPerM3;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__CARGO_DENSITY_TPER_M3, oldCargoDensityTPerM3, cargoDensityTPerM3));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getReposeAngleDeg() {
		return reposeAngleDeg;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReposeAngleDeg(Double newReposeAngleDeg) {
		Double oldReposeAngleDeg = reposeAngleDeg;
		reposeAngleDeg = newReposeAngleDeg;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__REPOSE_ANGLE_DEG, oldReposeAngleDeg, reposeAngleDeg));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHatchLengthM() {
		return hatchLengthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHatchLengthM(Double newHatchLengthM) {
		Double oldHatchLengthM = hatchLengthM;
		hatchLengthM = newHatchLengthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__HATCH_LENGTH_M, oldHatchLengthM, hatchLengthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCoamingHeightM() {
		return coamingHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoamingHeightM(Double newCoamingHeightM) {
		Double oldCoamingHeightM = coamingHeightM;
		coamingHeightM = newCoamingHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.HOLD__COAMING_HEIGHT_M, oldCoamingHeightM, coamingHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.HOLD__SHIP:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetShip((Ship)otherEnd, msgs);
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
			case ShipPackage.HOLD__SHIP:
				return basicSetShip(null, msgs);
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
			case ShipPackage.HOLD__SHIP:
				return eInternalContainer().eInverseRemove(this, ShipPackage.SHIP__HOLDS, Ship.class, msgs);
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
			case ShipPackage.HOLD__SHIP:
				return getShip();
			case ShipPackage.HOLD__NAME:
				return getName();
			case ShipPackage.HOLD__AFT_XM:
				return getAftXM();
			case ShipPackage.HOLD__FORE_XM:
				return getForeXM();
			case ShipPackage.HOLD__SECTION:
				return getSection();
			case ShipPackage.HOLD__VOLUME_M3:
				return getVolumeM3();
			case ShipPackage.HOLD__COAMING_VOLUME_M3:
				return getCoamingVolumeM3();
			case ShipPackage.HOLD__HOMOGENEOUS_MASS_T:
				return getHomogeneousMassT();
			case ShipPackage.HOLD__ALTERNATE_MASS_T:
				return getAlternateMassT();
			case ShipPackage.HOLD__BLOCK_MASS_T:
				return getBlockMassT();
			case ShipPackage.HOLD__EMPTY_IN_ALTERNATE:
				return isEmptyInAlternate();
			case ShipPackage.HOLD__BALLAST_HOLD:
				return isBallastHold();
			case ShipPackage.HOLD__CARGO_DENSITY_TPER_M3:
				return getCargoDensityTPerM3();
			case ShipPackage.HOLD__REPOSE_ANGLE_DEG:
				return getReposeAngleDeg();
			case ShipPackage.HOLD__HATCH_LENGTH_M:
				return getHatchLengthM();
			case ShipPackage.HOLD__COAMING_HEIGHT_M:
				return getCoamingHeightM();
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
			case ShipPackage.HOLD__SHIP:
				setShip((Ship)newValue);
				return;
			case ShipPackage.HOLD__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.HOLD__AFT_XM:
				setAftXM((Double)newValue);
				return;
			case ShipPackage.HOLD__FORE_XM:
				setForeXM((Double)newValue);
				return;
			case ShipPackage.HOLD__SECTION:
				setSection((Section)newValue);
				return;
			case ShipPackage.HOLD__VOLUME_M3:
				setVolumeM3((Double)newValue);
				return;
			case ShipPackage.HOLD__COAMING_VOLUME_M3:
				setCoamingVolumeM3((Double)newValue);
				return;
			case ShipPackage.HOLD__HOMOGENEOUS_MASS_T:
				setHomogeneousMassT((Double)newValue);
				return;
			case ShipPackage.HOLD__ALTERNATE_MASS_T:
				setAlternateMassT((Double)newValue);
				return;
			case ShipPackage.HOLD__BLOCK_MASS_T:
				setBlockMassT((Double)newValue);
				return;
			case ShipPackage.HOLD__EMPTY_IN_ALTERNATE:
				setEmptyInAlternate((Boolean)newValue);
				return;
			case ShipPackage.HOLD__BALLAST_HOLD:
				setBallastHold((Boolean)newValue);
				return;
			case ShipPackage.HOLD__CARGO_DENSITY_TPER_M3:
				setCargoDensityTPerM3((Double)newValue);
				return;
			case ShipPackage.HOLD__REPOSE_ANGLE_DEG:
				setReposeAngleDeg((Double)newValue);
				return;
			case ShipPackage.HOLD__HATCH_LENGTH_M:
				setHatchLengthM((Double)newValue);
				return;
			case ShipPackage.HOLD__COAMING_HEIGHT_M:
				setCoamingHeightM((Double)newValue);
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
			case ShipPackage.HOLD__SHIP:
				setShip((Ship)null);
				return;
			case ShipPackage.HOLD__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.HOLD__AFT_XM:
				unsetAftXM();
				return;
			case ShipPackage.HOLD__FORE_XM:
				unsetForeXM();
				return;
			case ShipPackage.HOLD__SECTION:
				setSection((Section)null);
				return;
			case ShipPackage.HOLD__VOLUME_M3:
				setVolumeM3(VOLUME_M3_EDEFAULT);
				return;
			case ShipPackage.HOLD__COAMING_VOLUME_M3:
				setCoamingVolumeM3(COAMING_VOLUME_M3_EDEFAULT);
				return;
			case ShipPackage.HOLD__HOMOGENEOUS_MASS_T:
				setHomogeneousMassT(HOMOGENEOUS_MASS_T_EDEFAULT);
				return;
			case ShipPackage.HOLD__ALTERNATE_MASS_T:
				setAlternateMassT(ALTERNATE_MASS_T_EDEFAULT);
				return;
			case ShipPackage.HOLD__BLOCK_MASS_T:
				setBlockMassT(BLOCK_MASS_T_EDEFAULT);
				return;
			case ShipPackage.HOLD__EMPTY_IN_ALTERNATE:
				setEmptyInAlternate(EMPTY_IN_ALTERNATE_EDEFAULT);
				return;
			case ShipPackage.HOLD__BALLAST_HOLD:
				setBallastHold(BALLAST_HOLD_EDEFAULT);
				return;
			case ShipPackage.HOLD__CARGO_DENSITY_TPER_M3:
				setCargoDensityTPerM3(CARGO_DENSITY_TPER_M3_EDEFAULT);
				return;
			case ShipPackage.HOLD__REPOSE_ANGLE_DEG:
				setReposeAngleDeg(REPOSE_ANGLE_DEG_EDEFAULT);
				return;
			case ShipPackage.HOLD__HATCH_LENGTH_M:
				setHatchLengthM(HATCH_LENGTH_M_EDEFAULT);
				return;
			case ShipPackage.HOLD__COAMING_HEIGHT_M:
				setCoamingHeightM(COAMING_HEIGHT_M_EDEFAULT);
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
			case ShipPackage.HOLD__SHIP:
				return getShip() != null;
			case ShipPackage.HOLD__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.HOLD__AFT_XM:
				return isSetAftXM();
			case ShipPackage.HOLD__FORE_XM:
				return isSetForeXM();
			case ShipPackage.HOLD__SECTION:
				return section != null;
			case ShipPackage.HOLD__VOLUME_M3:
				return VOLUME_M3_EDEFAULT == null ? volumeM3 != null : !VOLUME_M3_EDEFAULT.equals(volumeM3);
			case ShipPackage.HOLD__COAMING_VOLUME_M3:
				return COAMING_VOLUME_M3_EDEFAULT == null ? coamingVolumeM3 != null : !COAMING_VOLUME_M3_EDEFAULT.equals(coamingVolumeM3);
			case ShipPackage.HOLD__HOMOGENEOUS_MASS_T:
				return HOMOGENEOUS_MASS_T_EDEFAULT == null ? homogeneousMassT != null : !HOMOGENEOUS_MASS_T_EDEFAULT.equals(homogeneousMassT);
			case ShipPackage.HOLD__ALTERNATE_MASS_T:
				return ALTERNATE_MASS_T_EDEFAULT == null ? alternateMassT != null : !ALTERNATE_MASS_T_EDEFAULT.equals(alternateMassT);
			case ShipPackage.HOLD__BLOCK_MASS_T:
				return BLOCK_MASS_T_EDEFAULT == null ? blockMassT != null : !BLOCK_MASS_T_EDEFAULT.equals(blockMassT);
			case ShipPackage.HOLD__EMPTY_IN_ALTERNATE:
				return emptyInAlternate != EMPTY_IN_ALTERNATE_EDEFAULT;
			case ShipPackage.HOLD__BALLAST_HOLD:
				return ballastHold != BALLAST_HOLD_EDEFAULT;
			case ShipPackage.HOLD__CARGO_DENSITY_TPER_M3:
				return CARGO_DENSITY_TPER_M3_EDEFAULT == null ? cargoDensityTPerM3 != null : !CARGO_DENSITY_TPER_M3_EDEFAULT.equals(cargoDensityTPerM3);
			case ShipPackage.HOLD__REPOSE_ANGLE_DEG:
				return REPOSE_ANGLE_DEG_EDEFAULT == null ? reposeAngleDeg != null : !REPOSE_ANGLE_DEG_EDEFAULT.equals(reposeAngleDeg);
			case ShipPackage.HOLD__HATCH_LENGTH_M:
				return HATCH_LENGTH_M_EDEFAULT == null ? hatchLengthM != null : !HATCH_LENGTH_M_EDEFAULT.equals(hatchLengthM);
			case ShipPackage.HOLD__COAMING_HEIGHT_M:
				return COAMING_HEIGHT_M_EDEFAULT == null ? coamingHeightM != null : !COAMING_HEIGHT_M_EDEFAULT.equals(coamingHeightM);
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
		result.append(", aftXM: ");
		if (aftXMESet) result.append(aftXM); else result.append("<unset>");
		result.append(", foreXM: ");
		if (foreXMESet) result.append(foreXM); else result.append("<unset>");
		result.append(", volumeM3: ");
		result.append(volumeM3);
		result.append(", coamingVolumeM3: ");
		result.append(coamingVolumeM3);
		result.append(", homogeneousMassT: ");
		result.append(homogeneousMassT);
		result.append(", alternateMassT: ");
		result.append(alternateMassT);
		result.append(", blockMassT: ");
		result.append(blockMassT);
		result.append(", emptyInAlternate: ");
		result.append(emptyInAlternate);
		result.append(", ballastHold: ");
		result.append(ballastHold);
		result.append(", cargoDensityTPerM3: ");
		result.append(cargoDensityTPerM3);
		result.append(", reposeAngleDeg: ");
		result.append(reposeAngleDeg);
		result.append(", hatchLengthM: ");
		result.append(hatchLengthM);
		result.append(", coamingHeightM: ");
		result.append(coamingHeightM);
		result.append(')');
		return result.toString();
	}

} //HoldImpl
