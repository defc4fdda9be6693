/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.FreeboardType;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.ShipType;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Particulars</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getShipType <em>Ship Type</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getRuleLengthM <em>Rule Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getBreadthM <em>Breadth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getDepthM <em>Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getScantlingDraughtM <em>Scantling Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getBlockCoefficient <em>Block Coefficient</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getSpeedKnots <em>Speed Knots</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getDeadweightT <em>Deadweight T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#isDoubleSide <em>Double Side</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#isBilgeKeel <em>Bilge Keel</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getBulkNotation <em>Bulk Notation</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#isNoMultiport <em>No Multiport</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#isBlockLoading <em>Block Loading</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getFreeboardLengthM <em>Freeboard Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getFreeboardType <em>Freeboard Type</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getNormalBallastDraughtM <em>Normal Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getDeepestBallastDraughtM <em>Deepest Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getHeavyBallastDraughtM <em>Heavy Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getForeBallastDraughtM <em>Fore Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getWaterplaneCoefficient <em>Waterplane Coefficient</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getBowDeckAreaM2 <em>Bow Deck Area M2</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getBowWaterplaneAreaM2 <em>Bow Waterplane Area M2</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ParticularsImpl#getBowHeightM <em>Bow Height M</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ParticularsImpl extends MinimalEObjectImpl.Container implements Particulars {
	/**
	 * The default value of the '{@link #getShipType() <em>Ship Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShipType()
	 * @generated
	 * @ordered
	 */
	protected static final ShipType SHIP_TYPE_EDEFAULT = ShipType.OTHER;

	/**
	 * The cached value of the '{@link #getShipType() <em>Ship Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShipType()
	 * @generated
	 * @ordered
	 */
	protected ShipType shipType = SHIP_TYPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRuleLengthM() <em>Rule Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuleLengthM()
	 * @generated
	 * @ordered
	 */
	protected static final double RULE_LENGTH_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getRuleLengthM() <em>Rule Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuleLengthM()
	 * @generated
	 * @ordered
	 */
	protected double ruleLengthM = RULE_LENGTH_M_EDEFAULT;

	/**
	 * This is true if the Rule Length M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean ruleLengthMESet;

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
	 * The default value of the '{@link #getDepthM() <em>Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final double DEPTH_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getDepthM() <em>Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepthM()
	 * @generated
	 * @ordered
	 */
	protected double depthM = DEPTH_M_EDEFAULT;

	/**
	 * This is true if the Depth M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean depthMESet;

	/**
	 * The default value of the '{@link #getScantlingDraughtM() <em>Scantling Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScantlingDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final double SCANTLING_DRAUGHT_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getScantlingDraughtM() <em>Scantling Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScantlingDraughtM()
	 * @generated
	 * @ordered
	 */
	protected double scantlingDraughtM = SCANTLING_DRAUGHT_M_EDEFAULT;

	/**
	 * This is true if the Scantling Draught M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean scantlingDraughtMESet;

	/**
	 * The default value of the '{@link #getBlockCoefficient() <em>Block Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlockCoefficient()
	 * @generated
	 * @ordered
	 */
	protected static final double BLOCK_COEFFICIENT_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getBlockCoefficient() <em>Block Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlockCoefficient()
	 * @generated
	 * @ordered
	 */
	protected double blockCoefficient = BLOCK_COEFFICIENT_EDEFAULT;

	/**
	 * This is true if the Block Coefficient attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean blockCoefficientESet;

	/**
	 * The default value of the '{@link #getSpeedKnots() <em>Speed Knots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedKnots()
	 * @generated
	 * @ordered
	 */
	protected static final Double SPEED_KNOTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpeedKnots() <em>Speed Knots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedKnots()
	 * @generated
	 * @ordered
	 */
	protected Double speedKnots = SPEED_KNOTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getDeadweightT() <em>Deadweight T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeadweightT()
	 * @generated
	 * @ordered
	 */
	protected static final Double DEADWEIGHT_T_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeadweightT() <em>Deadweight T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeadweightT()
	 * @generated
	 * @ordered
	 */
	protected Double deadweightT = DEADWEIGHT_T_EDEFAULT;

	/**
	 * The default value of the '{@link #isDoubleSide() <em>Double Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDoubleSide()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DOUBLE_SIDE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isDoubleSide() <em>Double Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDoubleSide()
	 * @generated
	 * @ordered
	 */
	protected boolean doubleSide = DOUBLE_SIDE_EDEFAULT;

	/**
	 * The default value of the '{@link #isBilgeKeel() <em>Bilge Keel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBilgeKeel()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BILGE_KEEL_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isBilgeKeel() <em>Bilge Keel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBilgeKeel()
	 * @generated
	 * @ordered
	 */
	protected boolean bilgeKeel = BILGE_KEEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getBulkNotation() <em>Bulk Notation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkNotation()
	 * @generated
	 * @ordered
	 */
	protected static final BulkNotation BULK_NOTATION_EDEFAULT = BulkNotation.NONE;

	/**
	 * The cached value of the '{@link #getBulkNotation() <em>Bulk Notation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkNotation()
	 * @generated
	 * @ordered
	 */
	protected BulkNotation bulkNotation = BULK_NOTATION_EDEFAULT;

	/**
	 * The default value of the '{@link #isNoMultiport() <em>No Multiport</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNoMultiport()
	 * @generated
	 * @ordered
	 */
	protected static final boolean NO_MULTIPORT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isNoMultiport() <em>No Multiport</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNoMultiport()
	 * @generated
	 * @ordered
	 */
	protected boolean noMultiport = NO_MULTIPORT_EDEFAULT;

	/**
	 * The default value of the '{@link #isBlockLoading() <em>Block Loading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBlockLoading()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BLOCK_LOADING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBlockLoading() <em>Block Loading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBlockLoading()
	 * @generated
	 * @ordered
	 */
	protected boolean blockLoading = BLOCK_LOADING_EDEFAULT;

	/**
	 * The default value of the '{@link #getFreeboardLengthM() <em>Freeboard Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreeboardLengthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double FREEBOARD_LENGTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFreeboardLengthM() <em>Freeboard Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreeboardLengthM()
	 * @generated
	 * @ordered
	 */
	protected Double freeboardLengthM = FREEBOARD_LENGTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getFreeboardType() <em>Freeboard Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreeboardType()
	 * @generated
	 * @ordered
	 */
	protected static final FreeboardType FREEBOARD_TYPE_EDEFAULT = FreeboardType.B;

	/**
	 * The cached value of the '{@link #getFreeboardType() <em>Freeboard Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFreeboardType()
	 * @generated
	 * @ordered
	 */
	protected FreeboardType freeboardType = FREEBOARD_TYPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getNormalBallastDraughtM() <em>Normal Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNormalBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final Double NORMAL_BALLAST_DRAUGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNormalBallastDraughtM() <em>Normal Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNormalBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected Double normalBallastDraughtM = NORMAL_BALLAST_DRAUGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getDeepestBallastDraughtM() <em>Deepest Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeepestBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final Double DEEPEST_BALLAST_DRAUGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeepestBallastDraughtM() <em>Deepest Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeepestBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected Double deepestBallastDraughtM = DEEPEST_BALLAST_DRAUGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeavyBallastDraughtM() <em>Heavy Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeavyBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final Double HEAVY_BALLAST_DRAUGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeavyBallastDraughtM() <em>Heavy Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeavyBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected Double heavyBallastDraughtM = HEAVY_BALLAST_DRAUGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getForeBallastDraughtM() <em>Fore Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected static final Double FORE_BALLAST_DRAUGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getForeBallastDraughtM() <em>Fore Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForeBallastDraughtM()
	 * @generated
	 * @ordered
	 */
	protected Double foreBallastDraughtM = FORE_BALLAST_DRAUGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getWaterplaneCoefficient() <em>Waterplane Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWaterplaneCoefficient()
	 * @generated
	 * @ordered
	 */
	protected static final Double WATERPLANE_COEFFICIENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWaterplaneCoefficient() <em>Waterplane Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWaterplaneCoefficient()
	 * @generated
	 * @ordered
	 */
	protected Double waterplaneCoefficient = WATERPLANE_COEFFICIENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getBowDeckAreaM2() <em>Bow Deck Area M2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBowDeckAreaM2()
	 * @generated
	 * @ordered
	 */
	protected static final Double BOW_DECK_AREA_M2_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBowDeckAreaM2() <em>Bow Deck Area M2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBowDeckAreaM2()
	 * @generated
	 * @ordered
	 */
	protected Double bowDeckAreaM2 = BOW_DECK_AREA_M2_EDEFAULT;

	/**
	 * The default value of the '{@link #getBowWaterplaneAreaM2() <em>Bow Waterplane Area M2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBowWaterplaneAreaM2()
	 * @generated
	 * @ordered
	 */
	protected static final Double BOW_WATERPLANE_AREA_M2_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBowWaterplaneAreaM2() <em>Bow Waterplane Area M2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBowWaterplaneAreaM2()
	 * @generated
	 * @ordered
	 */
	protected Double bowWaterplaneAreaM2 = BOW_WATERPLANE_AREA_M2_EDEFAULT;

	/**
	 * The default value of the '{@link #getBowHeightM() <em>Bow Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBowHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double BOW_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBowHeightM() <em>Bow Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBowHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double bowHeightM = BOW_HEIGHT_M_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ParticularsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.PARTICULARS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShipType getShipType() {
		return shipType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShipType(ShipType newShipType) {
		ShipType oldShipType = shipType;
		shipType = newShipType == null ? SHIP_TYPE_EDEFAULT : newShipType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__SHIP_TYPE, oldShipType, shipType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRuleLengthM() {
		return ruleLengthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRuleLengthM(double newRuleLengthM) {
		double oldRuleLengthM = ruleLengthM;
		ruleLengthM = newRuleLengthM;
		boolean oldRuleLengthMESet = ruleLengthMESet;
		ruleLengthMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__RULE_LENGTH_M, oldRuleLengthM, ruleLengthM, !oldRuleLengthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRuleLengthM() {
		double oldRuleLengthM = ruleLengthM;
		boolean oldRuleLengthMESet = ruleLengthMESet;
		ruleLengthM = RULE_LENGTH_M_EDEFAULT;
		ruleLengthMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PARTICULARS__RULE_LENGTH_M, oldRuleLengthM, RULE_LENGTH_M_EDEFAULT, oldRuleLengthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRuleLengthM() {
		return ruleLengthMESet;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BREADTH_M, oldBreadthM, breadthM, !oldBreadthMESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PARTICULARS__BREADTH_M, oldBreadthM, BREADTH_M_EDEFAULT, oldBreadthMESet));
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
	public double getDepthM() {
		return depthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepthM(double newDepthM) {
		double oldDepthM = depthM;
		depthM = newDepthM;
		boolean oldDepthMESet = depthMESet;
		depthMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__DEPTH_M, oldDepthM, depthM, !oldDepthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDepthM() {
		double oldDepthM = depthM;
		boolean oldDepthMESet = depthMESet;
		depthM = DEPTH_M_EDEFAULT;
		depthMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PARTICULARS__DEPTH_M, oldDepthM, DEPTH_M_EDEFAULT, oldDepthMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDepthM() {
		return depthMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScantlingDraughtM() {
		return scantlingDraughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScantlingDraughtM(double newScantlingDraughtM) {
		double oldScantlingDraughtM = scantlingDraughtM;
		scantlingDraughtM = newScantlingDraughtM;
		boolean oldScantlingDraughtMESet = scantlingDraughtMESet;
		scantlingDraughtMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M, oldScantlingDraughtM, scantlingDraughtM, !oldScantlingDraughtMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetScantlingDraughtM() {
		double oldScantlingDraughtM = scantlingDraughtM;
		boolean oldScantlingDraughtMESet = scantlingDraughtMESet;
		scantlingDraughtM = SCANTLING_DRAUGHT_M_EDEFAULT;
		scantlingDraughtMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M, oldScantlingDraughtM, SCANTLING_DRAUGHT_M_EDEFAULT, oldScantlingDraughtMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetScantlingDraughtM() {
		return scantlingDraughtMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBlockCoefficient() {
		return blockCoefficient;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBlockCoefficient(double newBlockCoefficient) {
		double oldBlockCoefficient = blockCoefficient;
		blockCoefficient = newBlockCoefficient;
		boolean oldBlockCoefficientESet = blockCoefficientESet;
		blockCoefficientESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BLOCK_COEFFICIENT, oldBlockCoefficient, blockCoefficient, !oldBlockCoefficientESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBlockCoefficient() {
		double oldBlockCoefficient = blockCoefficient;
		boolean oldBlockCoefficientESet = blockCoefficientESet;
		blockCoefficient = BLOCK_COEFFICIENT_EDEFAULT;
		blockCoefficientESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PARTICULARS__BLOCK_COEFFICIENT, oldBlockCoefficient, BLOCK_COEFFICIENT_EDEFAULT, oldBlockCoefficientESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBlockCoefficient() {
		return blockCoefficientESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSpeedKnots() {
		return speedKnots;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpeedKnots(Double newSpeedKnots) {
		Double oldSpeedKnots = speedKnots;
		speedKnots = newSpeedKnots;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__SPEED_KNOTS, oldSpeedKnots, speedKnots));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDeadweightT() {
		return deadweightT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeadweightT(Double newDeadweightT) {
		Double oldDeadweightT = deadweightT;
		deadweightT = newDeadweightT;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__DEADWEIGHT_T, oldDeadweightT, deadweightT));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDoubleSide() {
		return doubleSide;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDoubleSide(boolean newDoubleSide) {
		boolean oldDoubleSide = doubleSide;
		doubleSide = newDoubleSide;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__DOUBLE_SIDE, oldDoubleSide, doubleSide));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBilgeKeel() {
		return bilgeKeel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBilgeKeel(boolean newBilgeKeel) {
		boolean oldBilgeKeel = bilgeKeel;
		bilgeKeel = newBilgeKeel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BILGE_KEEL, oldBilgeKeel, bilgeKeel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BulkNotation getBulkNotation() {
		return bulkNotation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBulkNotation(BulkNotation newBulkNotation) {
		BulkNotation oldBulkNotation = bulkNotation;
		bulkNotation = newBulkNotation == null ? BULK_NOTATION_EDEFAULT : newBulkNotation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BULK_NOTATION, oldBulkNotation, bulkNotation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isNoMultiport() {
		return noMultiport;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoMultiport(boolean newNoMultiport) {
		boolean oldNoMultiport = noMultiport;
		noMultiport = newNoMultiport;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__NO_MULTIPORT, oldNoMultiport, noMultiport));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBlockLoading() {
		return blockLoading;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBlockLoading(boolean newBlockLoading) {
		boolean oldBlockLoading = blockLoading;
		blockLoading = newBlockLoading;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BLOCK_LOADING, oldBlockLoading, blockLoading));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFreeboardLengthM() {
		return freeboardLengthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFreeboardLengthM(Double newFreeboardLengthM) {
		Double oldFreeboardLengthM = freeboardLengthM;
		freeboardLengthM = newFreeboardLengthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__FREEBOARD_LENGTH_M, oldFreeboardLengthM, freeboardLengthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FreeboardType getFreeboardType() {
		return freeboardType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFreeboardType(FreeboardType newFreeboardType) {
		FreeboardType oldFreeboardType = freeboardType;
		freeboardType = newFreeboardType == null ? FREEBOARD_TYPE_EDEFAULT : newFreeboardType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__FREEBOARD_TYPE, oldFreeboardType, freeboardType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNormalBallastDraughtM() {
		return normalBallastDraughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNormalBallastDraughtM(Double newNormalBallastDraughtM) {
		Double oldNormalBallastDraughtM = normalBallastDraughtM;
		normalBallastDraughtM = newNormalBallastDraughtM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M, oldNormalBallastDraughtM, normalBallastDraughtM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDeepestBallastDraughtM() {
		return deepestBallastDraughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeepestBallastDraughtM(Double newDeepestBallastDraughtM) {
		Double oldDeepestBallastDraughtM = deepestBallastDraughtM;
		deepestBallastDraughtM = newDeepestBallastDraughtM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M, oldDeepestBallastDraughtM, deepestBallastDraughtM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHeavyBallastDraughtM() {
		return heavyBallastDraughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeavyBallastDraughtM(Double newHeavyBallastDraughtM) {
		Double oldHeavyBallastDraughtM = heavyBallastDraughtM;
		heavyBallastDraughtM = newHeavyBallastDraughtM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M, oldHeavyBallastDraughtM, heavyBallastDraughtM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getForeBallastDraughtM() {
		return foreBallastDraughtM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForeBallastDraughtM(Double newForeBallastDraughtM) {
		Double oldForeBallastDraughtM = foreBallastDraughtM;
		foreBallastDraughtM = newForeBallastDraughtM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__FORE_BALLAST_DRAUGHT_M, oldForeBallastDraughtM, foreBallastDraughtM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWaterplaneCoefficient() {
		return waterplaneCoefficient;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWaterplaneCoefficient(Double newWaterplaneCoefficient) {
		Double oldWaterplaneCoefficient = waterplaneCoefficient;
		waterplaneCoefficient = newWaterplaneCoefficient;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__WATERPLANE_COEFFICIENT, oldWaterplaneCoefficient, waterplaneCoefficient));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBowDeckAreaM2() {
		return bowDeckAreaM2;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBowDeckAreaM2(Double newBowDeckAreaM2) {
		Double oldBowDeckAreaM2 = bowDeckAreaM2;
		bowDeckAreaM2 = newBowDeckAreaM2;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BOW_DECK_AREA_M2, oldBowDeckAreaM2, bowDeckAreaM2));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBowWaterplaneAreaM2() {
		return bowWaterplaneAreaM2;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBowWaterplaneAreaM2(Double newBowWaterplaneAreaM2) {
		Double oldBowWaterplaneAreaM2 = bowWaterplaneAreaM2;
		bowWaterplaneAreaM2 = newBowWaterplaneAreaM2;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BOW_WATERPLANE_AREA_M2, oldBowWaterplaneAreaM2, bowWaterplaneAreaM2));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBowHeightM() {
		return bowHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBowHeightM(Double newBowHeightM) {
		Double oldBowHeightM = bowHeightM;
		bowHeightM = newBowHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PARTICULARS__BOW_HEIGHT_M, oldBowHeightM, bowHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.PARTICULARS__SHIP_TYPE:
				return getShipType();
			case ShipPackage.PARTICULARS__RULE_LENGTH_M:
				return getRuleLengthM();
			case ShipPackage.PARTICULARS__BREADTH_M:
				return getBreadthM();
			case ShipPackage.PARTICULARS__DEPTH_M:
				return getDepthM();
			case ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M:
				return getScantlingDraughtM();
			case ShipPackage.PARTICULARS__BLOCK_COEFFICIENT:
				return getBlockCoefficient();
			case ShipPackage.PARTICULARS__SPEED_KNOTS:
				return getSpeedKnots();
			case ShipPackage.PARTICULARS__DEADWEIGHT_T:
				return getDeadweightT();
			case ShipPackage.PARTICULARS__DOUBLE_SIDE:
				return isDoubleSide();
			case ShipPackage.PARTICULARS__BILGE_KEEL:
				return isBilgeKeel();
			case ShipPackage.PARTICULARS__BULK_NOTATION:
				return getBulkNotation();
			case ShipPackage.PARTICULARS__NO_MULTIPORT:
				return isNoMultiport();
			case ShipPackage.PARTICULARS__BLOCK_LOADING:
				return isBlockLoading();
			case ShipPackage.PARTICULARS__FREEBOARD_LENGTH_M:
				return getFreeboardLengthM();
			case ShipPackage.PARTICULARS__FREEBOARD_TYPE:
				return getFreeboardType();
			case ShipPackage.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M:
				return getNormalBallastDraughtM();
			case ShipPackage.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M:
				return getDeepestBallastDraughtM();
			case ShipPackage.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M:
				return getHeavyBallastDraughtM();
			case ShipPackage.PARTICULARS__FORE_BALLAST_DRAUGHT_M:
				return getForeBallastDraughtM();
			case ShipPackage.PARTICULARS__WATERPLANE_COEFFICIENT:
				return getWaterplaneCoefficient();
			case ShipPackage.PARTICULARS__BOW_DECK_AREA_M2:
				return getBowDeckAreaM2();
			case ShipPackage.PARTICULARS__BOW_WATERPLANE_AREA_M2:
				return getBowWaterplaneAreaM2();
			case ShipPackage.PARTICULARS__BOW_HEIGHT_M:
				return getBowHeightM();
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
			case ShipPackage.PARTICULARS__SHIP_TYPE:
				setShipType((ShipType)newValue);
				return;
			case ShipPackage.PARTICULARS__RULE_LENGTH_M:
				setRuleLengthM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__BREADTH_M:
				setBreadthM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__DEPTH_M:
				setDepthM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M:
				setScantlingDraughtM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__BLOCK_COEFFICIENT:
				setBlockCoefficient((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__SPEED_KNOTS:
				setSpeedKnots((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__DEADWEIGHT_T:
				setDeadweightT((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__DOUBLE_SIDE:
				setDoubleSide((Boolean)newValue);
				return;
			case ShipPackage.PARTICULARS__BILGE_KEEL:
				setBilgeKeel((Boolean)newValue);
				return;
			case ShipPackage.PARTICULARS__BULK_NOTATION:
				setBulkNotation((BulkNotation)newValue);
				return;
			case ShipPackage.PARTICULARS__NO_MULTIPORT:
				setNoMultiport((Boolean)newValue);
				return;
			case ShipPackage.PARTICULARS__BLOCK_LOADING:
				setBlockLoading((Boolean)newValue);
				return;
			case ShipPackage.PARTICULARS__FREEBOARD_LENGTH_M:
				setFreeboardLengthM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__FREEBOARD_TYPE:
				setFreeboardType((FreeboardType)newValue);
				return;
			case ShipPackage.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M:
				setNormalBallastDraughtM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M:
				setDeepestBallastDraughtM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M:
				setHeavyBallastDraughtM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__FORE_BALLAST_DRAUGHT_M:
				setForeBallastDraughtM((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__WATERPLANE_COEFFICIENT:
				setWaterplaneCoefficient((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__BOW_DECK_AREA_M2:
				setBowDeckAreaM2((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__BOW_WATERPLANE_AREA_M2:
				setBowWaterplaneAreaM2((Double)newValue);
				return;
			case ShipPackage.PARTICULARS__BOW_HEIGHT_M:
				setBowHeightM((Double)newValue);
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
			case ShipPackage.PARTICULARS__SHIP_TYPE:
				setShipType(SHIP_TYPE_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__RULE_LENGTH_M:
				unsetRuleLengthM();
				return;
			case ShipPackage.PARTICULARS__BREADTH_M:
				unsetBreadthM();
				return;
			case ShipPackage.PARTICULARS__DEPTH_M:
				unsetDepthM();
				return;
			case ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M:
				unsetScantlingDraughtM();
				return;
			case ShipPackage.PARTICULARS__BLOCK_COEFFICIENT:
				unsetBlockCoefficient();
				return;
			case ShipPackage.PARTICULARS__SPEED_KNOTS:
				setSpeedKnots(SPEED_KNOTS_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__DEADWEIGHT_T:
				setDeadweightT(DEADWEIGHT_T_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__DOUBLE_SIDE:
				setDoubleSide(DOUBLE_SIDE_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__BILGE_KEEL:
				setBilgeKeel(BILGE_KEEL_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__BULK_NOTATION:
				setBulkNotation(BULK_NOTATION_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__NO_MULTIPORT:
				setNoMultiport(NO_MULTIPORT_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__BLOCK_LOADING:
				setBlockLoading(BLOCK_LOADING_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__FREEBOARD_LENGTH_M:
				setFreeboardLengthM(FREEBOARD_LENGTH_M_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__FREEBOARD_TYPE:
				setFreeboardType(FREEBOARD_TYPE_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M:
				setNormalBallastDraughtM(NORMAL_BALLAST_DRAUGHT_M_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M:
				setDeepestBallastDraughtM(DEEPEST_BALLAST_DRAUGHT_M_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M:
				setHeavyBallastDraughtM(HEAVY_BALLAST_DRAUGHT_M_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__FORE_BALLAST_DRAUGHT_M:
				setForeBallastDraughtM(FORE_BALLAST_DRAUGHT_M_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__WATERPLANE_COEFFICIENT:
				setWaterplaneCoefficient(WATERPLANE_COEFFICIENT_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__BOW_DECK_AREA_M2:
				setBowDeckAreaM2(BOW_DECK_AREA_M2_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__BOW_WATERPLANE_AREA_M2:
				setBowWaterplaneAreaM2(BOW_WATERPLANE_AREA_M2_EDEFAULT);
				return;
			case ShipPackage.PARTICULARS__BOW_HEIGHT_M:
				setBowHeightM(BOW_HEIGHT_M_EDEFAULT);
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
			case ShipPackage.PARTICULARS__SHIP_TYPE:
				return shipType != SHIP_TYPE_EDEFAULT;
			case ShipPackage.PARTICULARS__RULE_LENGTH_M:
				return isSetRuleLengthM();
			case ShipPackage.PARTICULARS__BREADTH_M:
				return isSetBreadthM();
			case ShipPackage.PARTICULARS__DEPTH_M:
				return isSetDepthM();
			case ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M:
				return isSetScantlingDraughtM();
			case ShipPackage.PARTICULARS__BLOCK_COEFFICIENT:
				return isSetBlockCoefficient();
			case ShipPackage.PARTICULARS__SPEED_KNOTS:
				return SPEED_KNOTS_EDEFAULT == null ? speedKnots != null : !SPEED_KNOTS_EDEFAULT.equals(speedKnots);
			case ShipPackage.PARTICULARS__DEADWEIGHT_T:
				return DEADWEIGHT_T_EDEFAULT == null ? deadweightT != null : !DEADWEIGHT_T_EDEFAULT.equals(deadweightT);
			case ShipPackage.PARTICULARS__DOUBLE_SIDE:
				return doubleSide != DOUBLE_SIDE_EDEFAULT;
			case ShipPackage.PARTICULARS__BILGE_KEEL:
				return bilgeKeel != BILGE_KEEL_EDEFAULT;
			case ShipPackage.PARTICULARS__BULK_NOTATION:
				return bulkNotation != BULK_NOTATION_EDEFAULT;
			case ShipPackage.PARTICULARS__NO_MULTIPORT:
				return noMultiport != NO_MULTIPORT_EDEFAULT;
			case ShipPackage.PARTICULARS__BLOCK_LOADING:
				return blockLoading != BLOCK_LOADING_EDEFAULT;
			case ShipPackage.PARTICULARS__FREEBOARD_LENGTH_M:
				return FREEBOARD_LENGTH_M_EDEFAULT == null ? freeboardLengthM != null : !FREEBOARD_LENGTH_M_EDEFAULT.equals(freeboardLengthM);
			case ShipPackage.PARTICULARS__FREEBOARD_TYPE:
				return freeboardType != FREEBOARD_TYPE_EDEFAULT;
			case ShipPackage.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M:
				return NORMAL_BALLAST_DRAUGHT_M_EDEFAULT == null ? normalBallastDraughtM != null : !NORMAL_BALLAST_DRAUGHT_M_EDEFAULT.equals(normalBallastDraughtM);
			case ShipPackage.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M:
				return DEEPEST_BALLAST_DRAUGHT_M_EDEFAULT == null ? deepestBallastDraughtM != null : !DEEPEST_BALLAST_DRAUGHT_M_EDEFAULT.equals(deepestBallastDraughtM);
			case ShipPackage.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M:
				return HEAVY_BALLAST_DRAUGHT_M_EDEFAULT == null ? heavyBallastDraughtM != null : !HEAVY_BALLAST_DRAUGHT_M_EDEFAULT.equals(heavyBallastDraughtM);
			case ShipPackage.PARTICULARS__FORE_BALLAST_DRAUGHT_M:
				return FORE_BALLAST_DRAUGHT_M_EDEFAULT == null ? foreBallastDraughtM != null : !FORE_BALLAST_DRAUGHT_M_EDEFAULT.equals(foreBallastDraughtM);
			case ShipPackage.PARTICULARS__WATERPLANE_COEFFICIENT:
				return WATERPLANE_COEFFICIENT_EDEFAULT == null ? waterplaneCoefficient != null : !WATERPLANE_COEFFICIENT_EDEFAULT.equals(waterplaneCoefficient);
			case ShipPackage.PARTICULARS__BOW_DECK_AREA_M2:
				return BOW_DECK_AREA_M2_EDEFAULT == null ? bowDeckAreaM2 != null : !BOW_DECK_AREA_M2_EDEFAULT.equals(bowDeckAreaM2);
			case ShipPackage.PARTICULARS__BOW_WATERPLANE_AREA_M2:
				return BOW_WATERPLANE_AREA_M2_EDEFAULT == null ? bowWaterplaneAreaM2 != null : !BOW_WATERPLANE_AREA_M2_EDEFAULT.equals(bowWaterplaneAreaM2);
			case ShipPackage.PARTICULARS__BOW_HEIGHT_M:
				return BOW_HEIGHT_M_EDEFAULT == null ? bowHeightM != null : !BOW_HEIGHT_M_EDEFAULT.equals(bowHeightM);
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
		result.append(" (shipType: ");
		result.append(shipType);
		result.append(", ruleLengthM: ");
		if (ruleLengthMESet) result.append(ruleLengthM); else result.append("<unset>");
		result.append(", breadthM: ");
		if (breadthMESet) result.append(breadthM); else result.append("<unset>");
		result.append(", depthM: ");
		if (depthMESet) result.append(depthM); else result.append("<unset>");
		result.append(", scantlingDraughtM: ");
		if (scantlingDraughtMESet) result.append(scantlingDraughtM); else result.append("<unset>");
		result.append(", blockCoefficient: ");
		if (blockCoefficientESet) result.append(blockCoefficient); else result.append("<unset>");
		result.append(", speedKnots: ");
		result.append(speedKnots);
		result.append(", deadweightT: ");
		result.append(deadweightT);
		result.append(", doubleSide: ");
		result.append(doubleSide);
		result.append(", bilgeKeel: ");
		result.append(bilgeKeel);
		result.append(", bulkNotation: ");
		result.append(bulkNotation);
		result.append(", noMultiport: ");
		result.append(noMultiport);
		result.append(", blockLoading: ");
		result.append(blockLoading);
		result.append(", freeboardLengthM: ");
		result.append(freeboardLengthM);
		result.append(", freeboardType: ");
		result.append(freeboardType);
		result.append(", normalBallastDraughtM: ");
		result.append(normalBallastDraughtM);
		result.append(", deepestBallastDraughtM: ");
		result.append(deepestBallastDraughtM);
		result.append(", heavyBallastDraughtM: ");
		result.append(heavyBallastDraughtM);
		result.append(", foreBallastDraughtM: ");
		result.append(foreBallastDraughtM);
		result.append(", waterplaneCoefficient: ");
		result.append(waterplaneCoefficient);
		result.append(", bowDeckAreaM2: ");
		result.append(bowDeckAreaM2);
		result.append(", bowWaterplaneAreaM2: ");
		result.append(bowWaterplaneAreaM2);
		result.append(", bowHeightM: ");
		result.append(bowHeightM);
		result.append(')');
		return result.toString();
	}

} //ParticularsImpl
