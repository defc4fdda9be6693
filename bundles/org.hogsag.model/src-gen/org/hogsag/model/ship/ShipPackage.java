/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipFactory
 * @model kind="package"
 * @generated
 */
public interface ShipPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "ship";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:hogsag:ship";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "hogsag";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ShipPackage eINSTANCE = org.hogsag.model.ship.impl.ShipPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.ShipImpl <em>Ship</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.ShipImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getShip()
	 * @generated
	 */
	int SHIP = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__FORMAT_VERSION = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__NAME = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__DESCRIPTION = 2;

	/**
	 * The feature id for the '<em><b>Rule Set</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__RULE_SET = 3;

	/**
	 * The feature id for the '<em><b>Edition</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__EDITION = 4;

	/**
	 * The feature id for the '<em><b>Particulars</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__PARTICULARS = 5;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__MATERIALS = 6;

	/**
	 * The feature id for the '<em><b>Sections</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__SECTIONS = 7;

	/**
	 * The feature id for the '<em><b>Holds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__HOLDS = 8;

	/**
	 * The feature id for the '<em><b>Transverse Structure</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__TRANSVERSE_STRUCTURE = 9;

	/**
	 * The feature id for the '<em><b>Still Water Limits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__STILL_WATER_LIMITS = 10;

	/**
	 * The feature id for the '<em><b>Loading Conditions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__LOADING_CONDITIONS = 11;

	/**
	 * The feature id for the '<em><b>Check Scope</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__CHECK_SCOPE = 12;

	/**
	 * The feature id for the '<em><b>Fe Loads</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__FE_LOADS = 13;

	/**
	 * The feature id for the '<em><b>Hull Form</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__HULL_FORM = 14;

	/**
	 * The feature id for the '<em><b>Weights</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__WEIGHTS = 15;

	/**
	 * The feature id for the '<em><b>Tanks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP__TANKS = 16;

	/**
	 * The number of structural features of the '<em>Ship</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP_FEATURE_COUNT = 17;

	/**
	 * The operation id for the '<em>Validate</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP___VALIDATE__DIAGNOSTICCHAIN_MAP = 0;

	/**
	 * The number of operations of the '<em>Ship</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIP_OPERATION_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.EditionImpl <em>Edition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.EditionImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getEdition()
	 * @generated
	 */
	int EDITION = 1;

	/**
	 * The feature id for the '<em><b>Torsional Form</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EDITION__TORSIONAL_FORM = 0;

	/**
	 * The feature id for the '<em><b>Heading Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EDITION__HEADING_FACTOR = 1;

	/**
	 * The number of structural features of the '<em>Edition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EDITION_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Edition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EDITION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.ParticularsImpl <em>Particulars</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.ParticularsImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getParticulars()
	 * @generated
	 */
	int PARTICULARS = 2;

	/**
	 * The feature id for the '<em><b>Ship Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__SHIP_TYPE = 0;

	/**
	 * The feature id for the '<em><b>Rule Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__RULE_LENGTH_M = 1;

	/**
	 * The feature id for the '<em><b>Breadth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BREADTH_M = 2;

	/**
	 * The feature id for the '<em><b>Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__DEPTH_M = 3;

	/**
	 * The feature id for the '<em><b>Scantling Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__SCANTLING_DRAUGHT_M = 4;

	/**
	 * The feature id for the '<em><b>Block Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BLOCK_COEFFICIENT = 5;

	/**
	 * The feature id for the '<em><b>Speed Knots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__SPEED_KNOTS = 6;

	/**
	 * The feature id for the '<em><b>Deadweight T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__DEADWEIGHT_T = 7;

	/**
	 * The feature id for the '<em><b>Double Side</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__DOUBLE_SIDE = 8;

	/**
	 * The feature id for the '<em><b>Bilge Keel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BILGE_KEEL = 9;

	/**
	 * The feature id for the '<em><b>Bulk Notation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BULK_NOTATION = 10;

	/**
	 * The feature id for the '<em><b>No Multiport</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__NO_MULTIPORT = 11;

	/**
	 * The feature id for the '<em><b>Block Loading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BLOCK_LOADING = 12;

	/**
	 * The feature id for the '<em><b>Freeboard Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__FREEBOARD_LENGTH_M = 13;

	/**
	 * The feature id for the '<em><b>Freeboard Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__FREEBOARD_TYPE = 14;

	/**
	 * The feature id for the '<em><b>Normal Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__NORMAL_BALLAST_DRAUGHT_M = 15;

	/**
	 * The feature id for the '<em><b>Deepest Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M = 16;

	/**
	 * The feature id for the '<em><b>Heavy Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__HEAVY_BALLAST_DRAUGHT_M = 17;

	/**
	 * The feature id for the '<em><b>Fore Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__FORE_BALLAST_DRAUGHT_M = 18;

	/**
	 * The feature id for the '<em><b>Waterplane Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__WATERPLANE_COEFFICIENT = 19;

	/**
	 * The feature id for the '<em><b>Bow Deck Area M2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BOW_DECK_AREA_M2 = 20;

	/**
	 * The feature id for the '<em><b>Bow Waterplane Area M2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BOW_WATERPLANE_AREA_M2 = 21;

	/**
	 * The feature id for the '<em><b>Bow Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS__BOW_HEIGHT_M = 22;

	/**
	 * The number of structural features of the '<em>Particulars</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS_FEATURE_COUNT = 23;

	/**
	 * The number of operations of the '<em>Particulars</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARTICULARS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.MaterialImpl <em>Material</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.MaterialImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMaterial()
	 * @generated
	 */
	int MATERIAL = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__NAME = 0;

	/**
	 * The feature id for the '<em><b>Yield Mpa</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__YIELD_MPA = 1;

	/**
	 * The number of structural features of the '<em>Material</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Material</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.SectionImpl <em>Section</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.SectionImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getSection()
	 * @generated
	 */
	int SECTION = 4;

	/**
	 * The feature id for the '<em><b>Ship</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__SHIP = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__NAME = 1;

	/**
	 * The feature id for the '<em><b>XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__XM = 2;

	/**
	 * The feature id for the '<em><b>Symmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__SYMMETRIC = 3;

	/**
	 * The feature id for the '<em><b>Plates</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__PLATES = 4;

	/**
	 * The feature id for the '<em><b>Compartments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__COMPARTMENTS = 5;

	/**
	 * The feature id for the '<em><b>Damages</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__DAMAGES = 6;

	/**
	 * The feature id for the '<em><b>Meshing</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__MESHING = 7;

	/**
	 * The number of structural features of the '<em>Section</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION_FEATURE_COUNT = 8;

	/**
	 * The operation id for the '<em>Validate</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION___VALIDATE__DIAGNOSTICCHAIN_MAP = 0;

	/**
	 * The number of operations of the '<em>Section</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION_OPERATION_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.MemberImpl <em>Member</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.MemberImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMember()
	 * @generated
	 */
	int MEMBER = 5;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Meshing Override</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER__MESHING_OVERRIDE = 1;

	/**
	 * The number of structural features of the '<em>Member</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER_FEATURE_COUNT = 2;

	/**
	 * The operation id for the '<em>Validate</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER___VALIDATE__DIAGNOSTICCHAIN_MAP = 0;

	/**
	 * The number of operations of the '<em>Member</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER_OPERATION_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.PlateImpl <em>Plate</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.PlateImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getPlate()
	 * @generated
	 */
	int PLATE = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__NAME = MEMBER__NAME;

	/**
	 * The feature id for the '<em><b>Meshing Override</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__MESHING_OVERRIDE = MEMBER__MESHING_OVERRIDE;

	/**
	 * The feature id for the '<em><b>Section</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__SECTION = MEMBER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y1M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__Y1_M = MEMBER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Z1M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__Z1_M = MEMBER_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Y2M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__Y2_M = MEMBER_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Z2M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__Z2_M = MEMBER_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Radius M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__RADIUS_M = MEMBER_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Span M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__SPAN_M = MEMBER_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Frame Spacing M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__FRAME_SPACING_M = MEMBER_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Strakes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__STRAKES = MEMBER_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Stiffener Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__STIFFENER_ROWS = MEMBER_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Openings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__OPENINGS = MEMBER_FEATURE_COUNT + 10;

	/**
	 * The number of structural features of the '<em>Plate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE_FEATURE_COUNT = MEMBER_FEATURE_COUNT + 11;

	/**
	 * The operation id for the '<em>Validate</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE___VALIDATE__DIAGNOSTICCHAIN_MAP = MEMBER___VALIDATE__DIAGNOSTICCHAIN_MAP;

	/**
	 * The number of operations of the '<em>Plate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE_OPERATION_COUNT = MEMBER_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.StrakeImpl <em>Strake</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.StrakeImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getStrake()
	 * @generated
	 */
	int STRAKE = 7;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__NAME = MEMBER__NAME;

	/**
	 * The feature id for the '<em><b>Meshing Override</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__MESHING_OVERRIDE = MEMBER__MESHING_OVERRIDE;

	/**
	 * The feature id for the '<em><b>Plate</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__PLATE = MEMBER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__WIDTH_M = MEMBER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__THICKNESS_MM = MEMBER_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__MATERIAL = MEMBER_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Corrosion Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__CORROSION_ADDITION_MM = MEMBER_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Voluntary Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE__VOLUNTARY_ADDITION_MM = MEMBER_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Strake</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE_FEATURE_COUNT = MEMBER_FEATURE_COUNT + 6;

	/**
	 * The operation id for the '<em>Validate</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE___VALIDATE__DIAGNOSTICCHAIN_MAP = MEMBER___VALIDATE__DIAGNOSTICCHAIN_MAP;

	/**
	 * The number of operations of the '<em>Strake</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRAKE_OPERATION_COUNT = MEMBER_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.StiffenerRowImpl <em>Stiffener Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.StiffenerRowImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getStiffenerRow()
	 * @generated
	 */
	int STIFFENER_ROW = 8;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__NAME = MEMBER__NAME;

	/**
	 * The feature id for the '<em><b>Meshing Override</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__MESHING_OVERRIDE = MEMBER__MESHING_OVERRIDE;

	/**
	 * The feature id for the '<em><b>Plate</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__PLATE = MEMBER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__PROFILE = MEMBER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Positions M</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__POSITIONS_M = MEMBER_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Side</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__SIDE = MEMBER_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__MATERIAL = MEMBER_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Corrosion Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__CORROSION_ADDITION_MM = MEMBER_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Sniped</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__SNIPED = MEMBER_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Tripping Span M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW__TRIPPING_SPAN_M = MEMBER_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Stiffener Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW_FEATURE_COUNT = MEMBER_FEATURE_COUNT + 8;

	/**
	 * The operation id for the '<em>Validate</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW___VALIDATE__DIAGNOSTICCHAIN_MAP = MEMBER___VALIDATE__DIAGNOSTICCHAIN_MAP;

	/**
	 * The number of operations of the '<em>Stiffener Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STIFFENER_ROW_OPERATION_COUNT = MEMBER_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.OpeningImpl <em>Opening</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.OpeningImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getOpening()
	 * @generated
	 */
	int OPENING = 9;

	/**
	 * The feature id for the '<em><b>Plate</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING__PLATE = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING__NAME = 1;

	/**
	 * The feature id for the '<em><b>Centre M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING__CENTRE_M = 2;

	/**
	 * The feature id for the '<em><b>Breadth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING__BREADTH_M = 3;

	/**
	 * The feature id for the '<em><b>Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING__LENGTH_M = 4;

	/**
	 * The feature id for the '<em><b>Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING__SHAPE = 5;

	/**
	 * The number of structural features of the '<em>Opening</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Opening</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPENING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.MeshingSettingsImpl <em>Meshing Settings</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.MeshingSettingsImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMeshingSettings()
	 * @generated
	 */
	int MESHING_SETTINGS = 10;

	/**
	 * The feature id for the '<em><b>Knuckle Angle Deg</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS__KNUCKLE_ANGLE_DEG = 0;

	/**
	 * The feature id for the '<em><b>Hard Corner Thicknesses</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS__HARD_CORNER_THICKNESSES = 1;

	/**
	 * The feature id for the '<em><b>Hard Corner Spacing Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE = 2;

	/**
	 * The feature id for the '<em><b>Strip Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS__STRIP_WIDTH_M = 3;

	/**
	 * The feature id for the '<em><b>Join Tolerance Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS__JOIN_TOLERANCE_MM = 4;

	/**
	 * The feature id for the '<em><b>Mixed Steel Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS__MIXED_STEEL_METHOD = 5;

	/**
	 * The number of structural features of the '<em>Meshing Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Meshing Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHING_SETTINGS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.CompartmentImpl <em>Compartment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.CompartmentImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getCompartment()
	 * @generated
	 */
	int COMPARTMENT = 11;

	/**
	 * The feature id for the '<em><b>Section</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__SECTION = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__NAME = 1;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__KIND = 2;

	/**
	 * The feature id for the '<em><b>YM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__YM = 3;

	/**
	 * The feature id for the '<em><b>ZM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__ZM = 4;

	/**
	 * The feature id for the '<em><b>Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__DENSITY_TPER_M3 = 5;

	/**
	 * The feature id for the '<em><b>Air Pipe Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__AIR_PIPE_HEIGHT_M = 6;

	/**
	 * The feature id for the '<em><b>Relief Pressure Bar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__RELIEF_PRESSURE_BAR = 7;

	/**
	 * The feature id for the '<em><b>Heated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__HEATED = 8;

	/**
	 * The feature id for the '<em><b>Wooden Ceiling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT__WOODEN_CEILING = 9;

	/**
	 * The number of structural features of the '<em>Compartment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT_FEATURE_COUNT = 10;

	/**
	 * The number of operations of the '<em>Compartment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARTMENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.DamageImpl <em>Damage</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.DamageImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getDamage()
	 * @generated
	 */
	int DAMAGE = 12;

	/**
	 * The feature id for the '<em><b>Section</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DAMAGE__SECTION = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DAMAGE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Heel Deg</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DAMAGE__HEEL_DEG = 2;

	/**
	 * The feature id for the '<em><b>Outline</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DAMAGE__OUTLINE = 3;

	/**
	 * The number of structural features of the '<em>Damage</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DAMAGE_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Damage</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DAMAGE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.VertexImpl <em>Vertex</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.VertexImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getVertex()
	 * @generated
	 */
	int VERTEX = 13;

	/**
	 * The feature id for the '<em><b>YM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VERTEX__YM = 0;

	/**
	 * The feature id for the '<em><b>ZM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VERTEX__ZM = 1;

	/**
	 * The number of structural features of the '<em>Vertex</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VERTEX_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Vertex</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VERTEX_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.HoldImpl <em>Hold</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.HoldImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHold()
	 * @generated
	 */
	int HOLD = 14;

	/**
	 * The feature id for the '<em><b>Ship</b></em>' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__SHIP = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__NAME = 1;

	/**
	 * The feature id for the '<em><b>Aft XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__AFT_XM = 2;

	/**
	 * The feature id for the '<em><b>Fore XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__FORE_XM = 3;

	/**
	 * The feature id for the '<em><b>Section</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__SECTION = 4;

	/**
	 * The feature id for the '<em><b>Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__VOLUME_M3 = 5;

	/**
	 * The feature id for the '<em><b>Coaming Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__COAMING_VOLUME_M3 = 6;

	/**
	 * The feature id for the '<em><b>Homogeneous Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__HOMOGENEOUS_MASS_T = 7;

	/**
	 * The feature id for the '<em><b>Alternate Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__ALTERNATE_MASS_T = 8;

	/**
	 * The feature id for the '<em><b>Block Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__BLOCK_MASS_T = 9;

	/**
	 * The feature id for the '<em><b>Empty In Alternate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__EMPTY_IN_ALTERNATE = 10;

	/**
	 * The feature id for the '<em><b>Ballast Hold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__BALLAST_HOLD = 11;

	/**
	 * The feature id for the '<em><b>Cargo Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__CARGO_DENSITY_TPER_M3 = 12;

	/**
	 * The feature id for the '<em><b>Repose Angle Deg</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__REPOSE_ANGLE_DEG = 13;

	/**
	 * The feature id for the '<em><b>Hatch Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__HATCH_LENGTH_M = 14;

	/**
	 * The feature id for the '<em><b>Coaming Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD__COAMING_HEIGHT_M = 15;

	/**
	 * The number of structural features of the '<em>Hold</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_FEATURE_COUNT = 16;

	/**
	 * The number of operations of the '<em>Hold</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.TransverseStructureImpl <em>Transverse Structure</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.TransverseStructureImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTransverseStructure()
	 * @generated
	 */
	int TRANSVERSE_STRUCTURE = 15;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__MATERIAL = 0;

	/**
	 * The feature id for the '<em><b>Corrosion Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM = 1;

	/**
	 * The feature id for the '<em><b>Floor Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM = 2;

	/**
	 * The feature id for the '<em><b>Web Frame Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM = 3;

	/**
	 * The feature id for the '<em><b>Web Frame Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M = 4;

	/**
	 * The feature id for the '<em><b>Side Frame Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE = 5;

	/**
	 * The feature id for the '<em><b>Bulkhead Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM = 6;

	/**
	 * The feature id for the '<em><b>Corrugation Spacing M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M = 7;

	/**
	 * The feature id for the '<em><b>Corrugation Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M = 8;

	/**
	 * The feature id for the '<em><b>Lower Stool Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M = 9;

	/**
	 * The feature id for the '<em><b>Lower Stool Base Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M = 10;

	/**
	 * The feature id for the '<em><b>Lower Stool Top Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M = 11;

	/**
	 * The feature id for the '<em><b>Upper Stool Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M = 12;

	/**
	 * The feature id for the '<em><b>Upper Stool Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M = 13;

	/**
	 * The feature id for the '<em><b>Stool Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM = 14;

	/**
	 * The feature id for the '<em><b>Cross Deck Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM = 15;

	/**
	 * The feature id for the '<em><b>Bulkhead Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__BULKHEAD_KIND = 16;

	/**
	 * The feature id for the '<em><b>Corrugation Flange M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M = 17;

	/**
	 * The feature id for the '<em><b>Bulkhead Stiffener Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE = 18;

	/**
	 * The feature id for the '<em><b>Stringer Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__STRINGER_COUNT = 19;

	/**
	 * The feature id for the '<em><b>Stringer Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M = 20;

	/**
	 * The feature id for the '<em><b>Stringer Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM = 21;

	/**
	 * The feature id for the '<em><b>Stringer Face Plate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE = 22;

	/**
	 * The feature id for the '<em><b>Upper Stool Bottom Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M = 23;

	/**
	 * The feature id for the '<em><b>Shelf Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM = 24;

	/**
	 * The feature id for the '<em><b>Diaphragm Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM = 25;

	/**
	 * The feature id for the '<em><b>Stool Stiffener Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE = 26;

	/**
	 * The feature id for the '<em><b>Tank Web Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M = 27;

	/**
	 * The feature id for the '<em><b>Web Face Plate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__WEB_FACE_PLATE = 28;

	/**
	 * The feature id for the '<em><b>Web Stiffener Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE = 29;

	/**
	 * The feature id for the '<em><b>Frame Bracket Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M = 30;

	/**
	 * The feature id for the '<em><b>Frame Bracket Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M = 31;

	/**
	 * The feature id for the '<em><b>Frame Bracket Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM = 32;

	/**
	 * The feature id for the '<em><b>Cross Tie Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M = 33;

	/**
	 * The feature id for the '<em><b>Cross Tie Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M = 34;

	/**
	 * The feature id for the '<em><b>Cross Tie Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM = 35;

	/**
	 * The feature id for the '<em><b>Hatch End Beam Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M = 36;

	/**
	 * The feature id for the '<em><b>Hatch End Beam Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM = 37;

	/**
	 * The feature id for the '<em><b>Coaming Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM = 38;

	/**
	 * The feature id for the '<em><b>Cross Deck Beam Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE = 39;

	/**
	 * The feature id for the '<em><b>Cross Deck Girder Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE = 40;

	/**
	 * The feature id for the '<em><b>Manhole Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M = 41;

	/**
	 * The feature id for the '<em><b>Manhole Clearance M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M = 42;

	/**
	 * The feature id for the '<em><b>Reinforcements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE__REINFORCEMENTS = 43;

	/**
	 * The number of structural features of the '<em>Transverse Structure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE_FEATURE_COUNT = 44;

	/**
	 * The number of operations of the '<em>Transverse Structure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSVERSE_STRUCTURE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.ReinforcementImpl <em>Reinforcement</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.ReinforcementImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getReinforcement()
	 * @generated
	 */
	int REINFORCEMENT = 16;

	/**
	 * The feature id for the '<em><b>Member</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REINFORCEMENT__MEMBER = 0;

	/**
	 * The feature id for the '<em><b>Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REINFORCEMENT__LENGTH_M = 1;

	/**
	 * The feature id for the '<em><b>Added Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REINFORCEMENT__ADDED_THICKNESS_MM = 2;

	/**
	 * The number of structural features of the '<em>Reinforcement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REINFORCEMENT_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Reinforcement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REINFORCEMENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.StillWaterLimitsImpl <em>Still Water Limits</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.StillWaterLimitsImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getStillWaterLimits()
	 * @generated
	 */
	int STILL_WATER_LIMITS = 17;

	/**
	 * The feature id for the '<em><b>Condition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STILL_WATER_LIMITS__CONDITION = 0;

	/**
	 * The feature id for the '<em><b>Stations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STILL_WATER_LIMITS__STATIONS = 1;

	/**
	 * The feature id for the '<em><b>Invented</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STILL_WATER_LIMITS__INVENTED = 2;

	/**
	 * The number of structural features of the '<em>Still Water Limits</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STILL_WATER_LIMITS_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Still Water Limits</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STILL_WATER_LIMITS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.LimitStationImpl <em>Limit Station</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.LimitStationImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLimitStation()
	 * @generated
	 */
	int LIMIT_STATION = 18;

	/**
	 * The feature id for the '<em><b>XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION__XM = 0;

	/**
	 * The feature id for the '<em><b>Hogging KNm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION__HOGGING_KNM = 1;

	/**
	 * The feature id for the '<em><b>Sagging KNm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION__SAGGING_KNM = 2;

	/**
	 * The feature id for the '<em><b>Positive Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION__POSITIVE_SHEAR_KN = 3;

	/**
	 * The feature id for the '<em><b>Negative Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION__NEGATIVE_SHEAR_KN = 4;

	/**
	 * The number of structural features of the '<em>Limit Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Limit Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_STATION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.LoadingConditionImpl <em>Loading Condition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.LoadingConditionImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLoadingCondition()
	 * @generated
	 */
	int LOADING_CONDITION = 19;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__KIND = 1;

	/**
	 * The feature id for the '<em><b>Condition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__CONDITION = 2;

	/**
	 * The feature id for the '<em><b>Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__DRAUGHT_M = 3;

	/**
	 * The feature id for the '<em><b>Metacentric Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__METACENTRIC_HEIGHT_M = 4;

	/**
	 * The feature id for the '<em><b>Roll Radius M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__ROLL_RADIUS_M = 5;

	/**
	 * The feature id for the '<em><b>Still Water Moment KNm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__STILL_WATER_MOMENT_KNM = 6;

	/**
	 * The feature id for the '<em><b>Hold Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__HOLD_LOADS = 7;

	/**
	 * The feature id for the '<em><b>Tank Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION__TANK_LOADS = 8;

	/**
	 * The number of structural features of the '<em>Loading Condition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION_FEATURE_COUNT = 9;

	/**
	 * The number of operations of the '<em>Loading Condition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOADING_CONDITION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.HoldLoadImpl <em>Hold Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.HoldLoadImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHoldLoad()
	 * @generated
	 */
	int HOLD_LOAD = 20;

	/**
	 * The feature id for the '<em><b>Hold</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__HOLD = 0;

	/**
	 * The feature id for the '<em><b>Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__MASS_T = 1;

	/**
	 * The feature id for the '<em><b>Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__DENSITY_TPER_M3 = 2;

	/**
	 * The feature id for the '<em><b>Double Bottom Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__DOUBLE_BOTTOM_MASS_T = 3;

	/**
	 * The feature id for the '<em><b>Flood Water T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__FLOOD_WATER_T = 4;

	/**
	 * The feature id for the '<em><b>Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__DRAUGHT_M = 5;

	/**
	 * The feature id for the '<em><b>Aft Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__AFT_SHEAR_KN = 6;

	/**
	 * The feature id for the '<em><b>Fore Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__FORE_SHEAR_KN = 7;

	/**
	 * The feature id for the '<em><b>Filling Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__FILLING_PERCENT = 8;

	/**
	 * The feature id for the '<em><b>Permeability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD__PERMEABILITY = 9;

	/**
	 * The number of structural features of the '<em>Hold Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD_FEATURE_COUNT = 10;

	/**
	 * The number of operations of the '<em>Hold Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLD_LOAD_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.HullFormImpl <em>Hull Form</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.HullFormImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHullForm()
	 * @generated
	 */
	int HULL_FORM = 21;

	/**
	 * The feature id for the '<em><b>Buoyancy Centre XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_FORM__BUOYANCY_CENTRE_XM = 0;

	/**
	 * The feature id for the '<em><b>Stations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_FORM__STATIONS = 1;

	/**
	 * The number of structural features of the '<em>Hull Form</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_FORM_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Hull Form</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_FORM_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.HullStationImpl <em>Hull Station</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.HullStationImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHullStation()
	 * @generated
	 */
	int HULL_STATION = 22;

	/**
	 * The feature id for the '<em><b>XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_STATION__XM = 0;

	/**
	 * The feature id for the '<em><b>Heights M</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_STATION__HEIGHTS_M = 1;

	/**
	 * The feature id for the '<em><b>Half Breadths M</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_STATION__HALF_BREADTHS_M = 2;

	/**
	 * The number of structural features of the '<em>Hull Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_STATION_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Hull Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HULL_STATION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.WeightImpl <em>Weight</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.WeightImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getWeight()
	 * @generated
	 */
	int WEIGHT = 23;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Aft XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT__AFT_XM = 1;

	/**
	 * The feature id for the '<em><b>Fore XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT__FORE_XM = 2;

	/**
	 * The feature id for the '<em><b>Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT__MASS_T = 3;

	/**
	 * The feature id for the '<em><b>Centre XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT__CENTRE_XM = 4;

	/**
	 * The number of structural features of the '<em>Weight</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Weight</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.TankImpl <em>Tank</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.TankImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTank()
	 * @generated
	 */
	int TANK = 24;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__NAME = 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__KIND = 1;

	/**
	 * The feature id for the '<em><b>Aft XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__AFT_XM = 2;

	/**
	 * The feature id for the '<em><b>Fore XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__FORE_XM = 3;

	/**
	 * The feature id for the '<em><b>Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__VOLUME_M3 = 4;

	/**
	 * The feature id for the '<em><b>Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__DENSITY_TPER_M3 = 5;

	/**
	 * The feature id for the '<em><b>Centre XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__CENTRE_XM = 6;

	/**
	 * The feature id for the '<em><b>Double Bottom Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK__DOUBLE_BOTTOM_VOLUME_M3 = 7;

	/**
	 * The number of structural features of the '<em>Tank</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_FEATURE_COUNT = 8;

	/**
	 * The number of operations of the '<em>Tank</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.impl.TankLoadImpl <em>Tank Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.impl.TankLoadImpl
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTankLoad()
	 * @generated
	 */
	int TANK_LOAD = 25;

	/**
	 * The feature id for the '<em><b>Tank</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_LOAD__TANK = 0;

	/**
	 * The feature id for the '<em><b>Mass T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_LOAD__MASS_T = 1;

	/**
	 * The feature id for the '<em><b>Filling Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_LOAD__FILLING_PERCENT = 2;

	/**
	 * The number of structural features of the '<em>Tank Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_LOAD_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Tank Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TANK_LOAD_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.ShipType <em>Type</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.ShipType
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getShipType()
	 * @generated
	 */
	int SHIP_TYPE = 26;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.CheckScope <em>Check Scope</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.CheckScope
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getCheckScope()
	 * @generated
	 */
	int CHECK_SCOPE = 27;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.FeLoads <em>Fe Loads</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.FeLoads
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getFeLoads()
	 * @generated
	 */
	int FE_LOADS = 28;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.BulkheadKind <em>Bulkhead Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.BulkheadKind
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getBulkheadKind()
	 * @generated
	 */
	int BULKHEAD_KIND = 29;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.BulkNotation <em>Bulk Notation</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.BulkNotation
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getBulkNotation()
	 * @generated
	 */
	int BULK_NOTATION = 30;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.FreeboardType <em>Freeboard Type</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.FreeboardType
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getFreeboardType()
	 * @generated
	 */
	int FREEBOARD_TYPE = 31;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.TorsionalFormChoice <em>Torsional Form Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.TorsionalFormChoice
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTorsionalFormChoice()
	 * @generated
	 */
	int TORSIONAL_FORM_CHOICE = 32;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.MixedSteelChoice <em>Mixed Steel Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.MixedSteelChoice
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMixedSteelChoice()
	 * @generated
	 */
	int MIXED_STEEL_CHOICE = 33;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.MeshingOverride <em>Meshing Override</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.MeshingOverride
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMeshingOverride()
	 * @generated
	 */
	int MESHING_OVERRIDE = 34;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.Side <em>Side</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.Side
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getSide()
	 * @generated
	 */
	int SIDE = 35;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.OpeningShape <em>Opening Shape</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.OpeningShape
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getOpeningShape()
	 * @generated
	 */
	int OPENING_SHAPE = 36;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.CompartmentKind <em>Compartment Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.CompartmentKind
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getCompartmentKind()
	 * @generated
	 */
	int COMPARTMENT_KIND = 37;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.LimitCondition <em>Limit Condition</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.LimitCondition
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLimitCondition()
	 * @generated
	 */
	int LIMIT_CONDITION = 38;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.LoadingKind <em>Loading Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.LoadingKind
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLoadingKind()
	 * @generated
	 */
	int LOADING_KIND = 39;

	/**
	 * The meta object id for the '{@link org.hogsag.model.ship.TankKind <em>Tank Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.ship.TankKind
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTankKind()
	 * @generated
	 */
	int TANK_KIND = 40;

	/**
	 * The meta object id for the '<em>Profile</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.hogsag.model.profile.Profile
	 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getProfile()
	 * @generated
	 */
	int PROFILE = 41;


	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Ship <em>Ship</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Ship</em>'.
	 * @see org.hogsag.model.ship.Ship
	 * @generated
	 */
	EClass getShip();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Ship#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.hogsag.model.ship.Ship#getFormatVersion()
	 * @see #getShip()
	 * @generated
	 */
	EAttribute getShip_FormatVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Ship#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Ship#getName()
	 * @see #getShip()
	 * @generated
	 */
	EAttribute getShip_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Ship#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.hogsag.model.ship.Ship#getDescription()
	 * @see #getShip()
	 * @generated
	 */
	EAttribute getShip_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Ship#getRuleSet <em>Rule Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rule Set</em>'.
	 * @see org.hogsag.model.ship.Ship#getRuleSet()
	 * @see #getShip()
	 * @generated
	 */
	EAttribute getShip_RuleSet();

	/**
	 * Returns the meta object for the containment reference '{@link org.hogsag.model.ship.Ship#getEdition <em>Edition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Edition</em>'.
	 * @see org.hogsag.model.ship.Ship#getEdition()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Edition();

	/**
	 * Returns the meta object for the containment reference '{@link org.hogsag.model.ship.Ship#getParticulars <em>Particulars</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Particulars</em>'.
	 * @see org.hogsag.model.ship.Ship#getParticulars()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Particulars();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Materials</em>'.
	 * @see org.hogsag.model.ship.Ship#getMaterials()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Materials();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getSections <em>Sections</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sections</em>'.
	 * @see org.hogsag.model.ship.Ship#getSections()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Sections();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getHolds <em>Holds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Holds</em>'.
	 * @see org.hogsag.model.ship.Ship#getHolds()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Holds();

	/**
	 * Returns the meta object for the containment reference '{@link org.hogsag.model.ship.Ship#getTransverseStructure <em>Transverse Structure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Transverse Structure</em>'.
	 * @see org.hogsag.model.ship.Ship#getTransverseStructure()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_TransverseStructure();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getStillWaterLimits <em>Still Water Limits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Still Water Limits</em>'.
	 * @see org.hogsag.model.ship.Ship#getStillWaterLimits()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_StillWaterLimits();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getLoadingConditions <em>Loading Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loading Conditions</em>'.
	 * @see org.hogsag.model.ship.Ship#getLoadingConditions()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_LoadingConditions();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Ship#getCheckScope <em>Check Scope</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Check Scope</em>'.
	 * @see org.hogsag.model.ship.Ship#getCheckScope()
	 * @see #getShip()
	 * @generated
	 */
	EAttribute getShip_CheckScope();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Ship#getFeLoads <em>Fe Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fe Loads</em>'.
	 * @see org.hogsag.model.ship.Ship#getFeLoads()
	 * @see #getShip()
	 * @generated
	 */
	EAttribute getShip_FeLoads();

	/**
	 * Returns the meta object for the containment reference '{@link org.hogsag.model.ship.Ship#getHullForm <em>Hull Form</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Hull Form</em>'.
	 * @see org.hogsag.model.ship.Ship#getHullForm()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_HullForm();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getWeights <em>Weights</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Weights</em>'.
	 * @see org.hogsag.model.ship.Ship#getWeights()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Weights();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Ship#getTanks <em>Tanks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Tanks</em>'.
	 * @see org.hogsag.model.ship.Ship#getTanks()
	 * @see #getShip()
	 * @generated
	 */
	EReference getShip_Tanks();

	/**
	 * Returns the meta object for the '{@link org.hogsag.model.ship.Ship#validate(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map) <em>Validate</em>}' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the '<em>Validate</em>' operation.
	 * @see org.hogsag.model.ship.Ship#validate(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map)
	 * @generated
	 */
	EOperation getShip__Validate__DiagnosticChain_Map();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Edition <em>Edition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Edition</em>'.
	 * @see org.hogsag.model.ship.Edition
	 * @generated
	 */
	EClass getEdition();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Edition#getTorsionalForm <em>Torsional Form</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Torsional Form</em>'.
	 * @see org.hogsag.model.ship.Edition#getTorsionalForm()
	 * @see #getEdition()
	 * @generated
	 */
	EAttribute getEdition_TorsionalForm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Edition#getHeadingFactor <em>Heading Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heading Factor</em>'.
	 * @see org.hogsag.model.ship.Edition#getHeadingFactor()
	 * @see #getEdition()
	 * @generated
	 */
	EAttribute getEdition_HeadingFactor();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Particulars <em>Particulars</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Particulars</em>'.
	 * @see org.hogsag.model.ship.Particulars
	 * @generated
	 */
	EClass getParticulars();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getShipType <em>Ship Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ship Type</em>'.
	 * @see org.hogsag.model.ship.Particulars#getShipType()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_ShipType();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getRuleLengthM <em>Rule Length M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rule Length M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getRuleLengthM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_RuleLengthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getBreadthM <em>Breadth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Breadth M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getBreadthM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BreadthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getDepthM <em>Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getDepthM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_DepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getScantlingDraughtM <em>Scantling Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scantling Draught M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getScantlingDraughtM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_ScantlingDraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getBlockCoefficient <em>Block Coefficient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Block Coefficient</em>'.
	 * @see org.hogsag.model.ship.Particulars#getBlockCoefficient()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BlockCoefficient();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getSpeedKnots <em>Speed Knots</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Speed Knots</em>'.
	 * @see org.hogsag.model.ship.Particulars#getSpeedKnots()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_SpeedKnots();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getDeadweightT <em>Deadweight T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deadweight T</em>'.
	 * @see org.hogsag.model.ship.Particulars#getDeadweightT()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_DeadweightT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#isDoubleSide <em>Double Side</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Double Side</em>'.
	 * @see org.hogsag.model.ship.Particulars#isDoubleSide()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_DoubleSide();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#isBilgeKeel <em>Bilge Keel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bilge Keel</em>'.
	 * @see org.hogsag.model.ship.Particulars#isBilgeKeel()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BilgeKeel();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getBulkNotation <em>Bulk Notation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bulk Notation</em>'.
	 * @see org.hogsag.model.ship.Particulars#getBulkNotation()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BulkNotation();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#isNoMultiport <em>No Multiport</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>No Multiport</em>'.
	 * @see org.hogsag.model.ship.Particulars#isNoMultiport()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_NoMultiport();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#isBlockLoading <em>Block Loading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Block Loading</em>'.
	 * @see org.hogsag.model.ship.Particulars#isBlockLoading()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BlockLoading();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getFreeboardLengthM <em>Freeboard Length M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Freeboard Length M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getFreeboardLengthM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_FreeboardLengthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getFreeboardType <em>Freeboard Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Freeboard Type</em>'.
	 * @see org.hogsag.model.ship.Particulars#getFreeboardType()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_FreeboardType();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getNormalBallastDraughtM <em>Normal Ballast Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Normal Ballast Draught M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getNormalBallastDraughtM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_NormalBallastDraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getDeepestBallastDraughtM <em>Deepest Ballast Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deepest Ballast Draught M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getDeepestBallastDraughtM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_DeepestBallastDraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getHeavyBallastDraughtM <em>Heavy Ballast Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heavy Ballast Draught M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getHeavyBallastDraughtM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_HeavyBallastDraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getForeBallastDraughtM <em>Fore Ballast Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fore Ballast Draught M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getForeBallastDraughtM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_ForeBallastDraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getWaterplaneCoefficient <em>Waterplane Coefficient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Waterplane Coefficient</em>'.
	 * @see org.hogsag.model.ship.Particulars#getWaterplaneCoefficient()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_WaterplaneCoefficient();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getBowDeckAreaM2 <em>Bow Deck Area M2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bow Deck Area M2</em>'.
	 * @see org.hogsag.model.ship.Particulars#getBowDeckAreaM2()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BowDeckAreaM2();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getBowWaterplaneAreaM2 <em>Bow Waterplane Area M2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bow Waterplane Area M2</em>'.
	 * @see org.hogsag.model.ship.Particulars#getBowWaterplaneAreaM2()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BowWaterplaneAreaM2();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Particulars#getBowHeightM <em>Bow Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bow Height M</em>'.
	 * @see org.hogsag.model.ship.Particulars#getBowHeightM()
	 * @see #getParticulars()
	 * @generated
	 */
	EAttribute getParticulars_BowHeightM();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Material <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Material</em>'.
	 * @see org.hogsag.model.ship.Material
	 * @generated
	 */
	EClass getMaterial();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Material#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Material#getName()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Material#getYieldMpa <em>Yield Mpa</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Yield Mpa</em>'.
	 * @see org.hogsag.model.ship.Material#getYieldMpa()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_YieldMpa();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Section <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Section</em>'.
	 * @see org.hogsag.model.ship.Section
	 * @generated
	 */
	EClass getSection();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Section#getShip <em>Ship</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Ship</em>'.
	 * @see org.hogsag.model.ship.Section#getShip()
	 * @see #getSection()
	 * @generated
	 */
	EReference getSection_Ship();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Section#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Section#getName()
	 * @see #getSection()
	 * @generated
	 */
	EAttribute getSection_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Section#getXM <em>XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>XM</em>'.
	 * @see org.hogsag.model.ship.Section#getXM()
	 * @see #getSection()
	 * @generated
	 */
	EAttribute getSection_XM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Section#isSymmetric <em>Symmetric</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Symmetric</em>'.
	 * @see org.hogsag.model.ship.Section#isSymmetric()
	 * @see #getSection()
	 * @generated
	 */
	EAttribute getSection_Symmetric();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Section#getPlates <em>Plates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plates</em>'.
	 * @see org.hogsag.model.ship.Section#getPlates()
	 * @see #getSection()
	 * @generated
	 */
	EReference getSection_Plates();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Section#getCompartments <em>Compartments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Compartments</em>'.
	 * @see org.hogsag.model.ship.Section#getCompartments()
	 * @see #getSection()
	 * @generated
	 */
	EReference getSection_Compartments();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Section#getDamages <em>Damages</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Damages</em>'.
	 * @see org.hogsag.model.ship.Section#getDamages()
	 * @see #getSection()
	 * @generated
	 */
	EReference getSection_Damages();

	/**
	 * Returns the meta object for the containment reference '{@link org.hogsag.model.ship.Section#getMeshing <em>Meshing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Meshing</em>'.
	 * @see org.hogsag.model.ship.Section#getMeshing()
	 * @see #getSection()
	 * @generated
	 */
	EReference getSection_Meshing();

	/**
	 * Returns the meta object for the '{@link org.hogsag.model.ship.Section#validate(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map) <em>Validate</em>}' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the '<em>Validate</em>' operation.
	 * @see org.hogsag.model.ship.Section#validate(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map)
	 * @generated
	 */
	EOperation getSection__Validate__DiagnosticChain_Map();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Member <em>Member</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Member</em>'.
	 * @see org.hogsag.model.ship.Member
	 * @generated
	 */
	EClass getMember();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Member#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Member#getName()
	 * @see #getMember()
	 * @generated
	 */
	EAttribute getMember_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Member#getMeshingOverride <em>Meshing Override</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Meshing Override</em>'.
	 * @see org.hogsag.model.ship.Member#getMeshingOverride()
	 * @see #getMember()
	 * @generated
	 */
	EAttribute getMember_MeshingOverride();

	/**
	 * Returns the meta object for the '{@link org.hogsag.model.ship.Member#validate(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map) <em>Validate</em>}' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the '<em>Validate</em>' operation.
	 * @see org.hogsag.model.ship.Member#validate(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map)
	 * @generated
	 */
	EOperation getMember__Validate__DiagnosticChain_Map();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Plate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plate</em>'.
	 * @see org.hogsag.model.ship.Plate
	 * @generated
	 */
	EClass getPlate();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Plate#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Section</em>'.
	 * @see org.hogsag.model.ship.Plate#getSection()
	 * @see #getPlate()
	 * @generated
	 */
	EReference getPlate_Section();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getY1M <em>Y1M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y1M</em>'.
	 * @see org.hogsag.model.ship.Plate#getY1M()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Y1M();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getZ1M <em>Z1M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z1M</em>'.
	 * @see org.hogsag.model.ship.Plate#getZ1M()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Z1M();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getY2M <em>Y2M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y2M</em>'.
	 * @see org.hogsag.model.ship.Plate#getY2M()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Y2M();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getZ2M <em>Z2M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z2M</em>'.
	 * @see org.hogsag.model.ship.Plate#getZ2M()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Z2M();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getRadiusM <em>Radius M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius M</em>'.
	 * @see org.hogsag.model.ship.Plate#getRadiusM()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_RadiusM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getSpanM <em>Span M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Span M</em>'.
	 * @see org.hogsag.model.ship.Plate#getSpanM()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_SpanM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Plate#getFrameSpacingM <em>Frame Spacing M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frame Spacing M</em>'.
	 * @see org.hogsag.model.ship.Plate#getFrameSpacingM()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_FrameSpacingM();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Plate#getStrakes <em>Strakes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Strakes</em>'.
	 * @see org.hogsag.model.ship.Plate#getStrakes()
	 * @see #getPlate()
	 * @generated
	 */
	EReference getPlate_Strakes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Plate#getStiffenerRows <em>Stiffener Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Stiffener Rows</em>'.
	 * @see org.hogsag.model.ship.Plate#getStiffenerRows()
	 * @see #getPlate()
	 * @generated
	 */
	EReference getPlate_StiffenerRows();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Plate#getOpenings <em>Openings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Openings</em>'.
	 * @see org.hogsag.model.ship.Plate#getOpenings()
	 * @see #getPlate()
	 * @generated
	 */
	EReference getPlate_Openings();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Strake <em>Strake</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Strake</em>'.
	 * @see org.hogsag.model.ship.Strake
	 * @generated
	 */
	EClass getStrake();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Strake#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Plate</em>'.
	 * @see org.hogsag.model.ship.Strake#getPlate()
	 * @see #getStrake()
	 * @generated
	 */
	EReference getStrake_Plate();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Strake#getWidthM <em>Width M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width M</em>'.
	 * @see org.hogsag.model.ship.Strake#getWidthM()
	 * @see #getStrake()
	 * @generated
	 */
	EAttribute getStrake_WidthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Strake#getThicknessMm <em>Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.Strake#getThicknessMm()
	 * @see #getStrake()
	 * @generated
	 */
	EAttribute getStrake_ThicknessMm();

	/**
	 * Returns the meta object for the reference '{@link org.hogsag.model.ship.Strake#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.hogsag.model.ship.Strake#getMaterial()
	 * @see #getStrake()
	 * @generated
	 */
	EReference getStrake_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Strake#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corrosion Addition Mm</em>'.
	 * @see org.hogsag.model.ship.Strake#getCorrosionAdditionMm()
	 * @see #getStrake()
	 * @generated
	 */
	EAttribute getStrake_CorrosionAdditionMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Strake#getVoluntaryAdditionMm <em>Voluntary Addition Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voluntary Addition Mm</em>'.
	 * @see org.hogsag.model.ship.Strake#getVoluntaryAdditionMm()
	 * @see #getStrake()
	 * @generated
	 */
	EAttribute getStrake_VoluntaryAdditionMm();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.StiffenerRow <em>Stiffener Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stiffener Row</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow
	 * @generated
	 */
	EClass getStiffenerRow();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.StiffenerRow#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Plate</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getPlate()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EReference getStiffenerRow_Plate();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StiffenerRow#getProfile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Profile</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getProfile()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EAttribute getStiffenerRow_Profile();

	/**
	 * Returns the meta object for the attribute list '{@link org.hogsag.model.ship.StiffenerRow#getPositionsM <em>Positions M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Positions M</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getPositionsM()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EAttribute getStiffenerRow_PositionsM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StiffenerRow#getSide <em>Side</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Side</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getSide()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EAttribute getStiffenerRow_Side();

	/**
	 * Returns the meta object for the reference '{@link org.hogsag.model.ship.StiffenerRow#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getMaterial()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EReference getStiffenerRow_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StiffenerRow#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corrosion Addition Mm</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getCorrosionAdditionMm()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EAttribute getStiffenerRow_CorrosionAdditionMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StiffenerRow#isSniped <em>Sniped</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sniped</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#isSniped()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EAttribute getStiffenerRow_Sniped();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StiffenerRow#getTrippingSpanM <em>Tripping Span M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tripping Span M</em>'.
	 * @see org.hogsag.model.ship.StiffenerRow#getTrippingSpanM()
	 * @see #getStiffenerRow()
	 * @generated
	 */
	EAttribute getStiffenerRow_TrippingSpanM();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Opening <em>Opening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Opening</em>'.
	 * @see org.hogsag.model.ship.Opening
	 * @generated
	 */
	EClass getOpening();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Opening#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Plate</em>'.
	 * @see org.hogsag.model.ship.Opening#getPlate()
	 * @see #getOpening()
	 * @generated
	 */
	EReference getOpening_Plate();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Opening#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Opening#getName()
	 * @see #getOpening()
	 * @generated
	 */
	EAttribute getOpening_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Opening#getCentreM <em>Centre M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Centre M</em>'.
	 * @see org.hogsag.model.ship.Opening#getCentreM()
	 * @see #getOpening()
	 * @generated
	 */
	EAttribute getOpening_CentreM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Opening#getBreadthM <em>Breadth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Breadth M</em>'.
	 * @see org.hogsag.model.ship.Opening#getBreadthM()
	 * @see #getOpening()
	 * @generated
	 */
	EAttribute getOpening_BreadthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Opening#getLengthM <em>Length M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length M</em>'.
	 * @see org.hogsag.model.ship.Opening#getLengthM()
	 * @see #getOpening()
	 * @generated
	 */
	EAttribute getOpening_LengthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Opening#getShape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shape</em>'.
	 * @see org.hogsag.model.ship.Opening#getShape()
	 * @see #getOpening()
	 * @generated
	 */
	EAttribute getOpening_Shape();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.MeshingSettings <em>Meshing Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Meshing Settings</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings
	 * @generated
	 */
	EClass getMeshingSettings();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.MeshingSettings#getKnuckleAngleDeg <em>Knuckle Angle Deg</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Knuckle Angle Deg</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings#getKnuckleAngleDeg()
	 * @see #getMeshingSettings()
	 * @generated
	 */
	EAttribute getMeshingSettings_KnuckleAngleDeg();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.MeshingSettings#getHardCornerThicknesses <em>Hard Corner Thicknesses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hard Corner Thicknesses</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings#getHardCornerThicknesses()
	 * @see #getMeshingSettings()
	 * @generated
	 */
	EAttribute getMeshingSettings_HardCornerThicknesses();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.MeshingSettings#getHardCornerSpacingShare <em>Hard Corner Spacing Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hard Corner Spacing Share</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings#getHardCornerSpacingShare()
	 * @see #getMeshingSettings()
	 * @generated
	 */
	EAttribute getMeshingSettings_HardCornerSpacingShare();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.MeshingSettings#getStripWidthM <em>Strip Width M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Strip Width M</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings#getStripWidthM()
	 * @see #getMeshingSettings()
	 * @generated
	 */
	EAttribute getMeshingSettings_StripWidthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.MeshingSettings#getJoinToleranceMm <em>Join Tolerance Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Join Tolerance Mm</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings#getJoinToleranceMm()
	 * @see #getMeshingSettings()
	 * @generated
	 */
	EAttribute getMeshingSettings_JoinToleranceMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.MeshingSettings#getMixedSteelMethod <em>Mixed Steel Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mixed Steel Method</em>'.
	 * @see org.hogsag.model.ship.MeshingSettings#getMixedSteelMethod()
	 * @see #getMeshingSettings()
	 * @generated
	 */
	EAttribute getMeshingSettings_MixedSteelMethod();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Compartment <em>Compartment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Compartment</em>'.
	 * @see org.hogsag.model.ship.Compartment
	 * @generated
	 */
	EClass getCompartment();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Compartment#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Section</em>'.
	 * @see org.hogsag.model.ship.Compartment#getSection()
	 * @see #getCompartment()
	 * @generated
	 */
	EReference getCompartment_Section();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Compartment#getName()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.hogsag.model.ship.Compartment#getKind()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getYM <em>YM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>YM</em>'.
	 * @see org.hogsag.model.ship.Compartment#getYM()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_YM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getZM <em>ZM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>ZM</em>'.
	 * @see org.hogsag.model.ship.Compartment#getZM()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_ZM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getDensityTPerM3 <em>Density TPer M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density TPer M3</em>'.
	 * @see org.hogsag.model.ship.Compartment#getDensityTPerM3()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_DensityTPerM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getAirPipeHeightM <em>Air Pipe Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Air Pipe Height M</em>'.
	 * @see org.hogsag.model.ship.Compartment#getAirPipeHeightM()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_AirPipeHeightM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#getReliefPressureBar <em>Relief Pressure Bar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relief Pressure Bar</em>'.
	 * @see org.hogsag.model.ship.Compartment#getReliefPressureBar()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_ReliefPressureBar();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#isHeated <em>Heated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heated</em>'.
	 * @see org.hogsag.model.ship.Compartment#isHeated()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_Heated();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Compartment#isWoodenCeiling <em>Wooden Ceiling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wooden Ceiling</em>'.
	 * @see org.hogsag.model.ship.Compartment#isWoodenCeiling()
	 * @see #getCompartment()
	 * @generated
	 */
	EAttribute getCompartment_WoodenCeiling();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Damage <em>Damage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Damage</em>'.
	 * @see org.hogsag.model.ship.Damage
	 * @generated
	 */
	EClass getDamage();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Damage#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Section</em>'.
	 * @see org.hogsag.model.ship.Damage#getSection()
	 * @see #getDamage()
	 * @generated
	 */
	EReference getDamage_Section();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Damage#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Damage#getName()
	 * @see #getDamage()
	 * @generated
	 */
	EAttribute getDamage_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Damage#getHeelDeg <em>Heel Deg</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heel Deg</em>'.
	 * @see org.hogsag.model.ship.Damage#getHeelDeg()
	 * @see #getDamage()
	 * @generated
	 */
	EAttribute getDamage_HeelDeg();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.Damage#getOutline <em>Outline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Outline</em>'.
	 * @see org.hogsag.model.ship.Damage#getOutline()
	 * @see #getDamage()
	 * @generated
	 */
	EReference getDamage_Outline();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Vertex <em>Vertex</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Vertex</em>'.
	 * @see org.hogsag.model.ship.Vertex
	 * @generated
	 */
	EClass getVertex();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Vertex#getYM <em>YM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>YM</em>'.
	 * @see org.hogsag.model.ship.Vertex#getYM()
	 * @see #getVertex()
	 * @generated
	 */
	EAttribute getVertex_YM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Vertex#getZM <em>ZM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>ZM</em>'.
	 * @see org.hogsag.model.ship.Vertex#getZM()
	 * @see #getVertex()
	 * @generated
	 */
	EAttribute getVertex_ZM();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Hold <em>Hold</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hold</em>'.
	 * @see org.hogsag.model.ship.Hold
	 * @generated
	 */
	EClass getHold();

	/**
	 * Returns the meta object for the container reference '{@link org.hogsag.model.ship.Hold#getShip <em>Ship</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the container reference '<em>Ship</em>'.
	 * @see org.hogsag.model.ship.Hold#getShip()
	 * @see #getHold()
	 * @generated
	 */
	EReference getHold_Ship();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Hold#getName()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getAftXM <em>Aft XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aft XM</em>'.
	 * @see org.hogsag.model.ship.Hold#getAftXM()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_AftXM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getForeXM <em>Fore XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fore XM</em>'.
	 * @see org.hogsag.model.ship.Hold#getForeXM()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_ForeXM();

	/**
	 * Returns the meta object for the reference '{@link org.hogsag.model.ship.Hold#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Section</em>'.
	 * @see org.hogsag.model.ship.Hold#getSection()
	 * @see #getHold()
	 * @generated
	 */
	EReference getHold_Section();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getVolumeM3 <em>Volume M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Volume M3</em>'.
	 * @see org.hogsag.model.ship.Hold#getVolumeM3()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_VolumeM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getCoamingVolumeM3 <em>Coaming Volume M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coaming Volume M3</em>'.
	 * @see org.hogsag.model.ship.Hold#getCoamingVolumeM3()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_CoamingVolumeM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getHomogeneousMassT <em>Homogeneous Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Homogeneous Mass T</em>'.
	 * @see org.hogsag.model.ship.Hold#getHomogeneousMassT()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_HomogeneousMassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getAlternateMassT <em>Alternate Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Alternate Mass T</em>'.
	 * @see org.hogsag.model.ship.Hold#getAlternateMassT()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_AlternateMassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getBlockMassT <em>Block Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Block Mass T</em>'.
	 * @see org.hogsag.model.ship.Hold#getBlockMassT()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_BlockMassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#isEmptyInAlternate <em>Empty In Alternate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Empty In Alternate</em>'.
	 * @see org.hogsag.model.ship.Hold#isEmptyInAlternate()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_EmptyInAlternate();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#isBallastHold <em>Ballast Hold</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ballast Hold</em>'.
	 * @see org.hogsag.model.ship.Hold#isBallastHold()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_BallastHold();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getCargoDensityTPerM3 <em>Cargo Density TPer M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cargo Density TPer M3</em>'.
	 * @see org.hogsag.model.ship.Hold#getCargoDensityTPerM3()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_CargoDensityTPerM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getReposeAngleDeg <em>Repose Angle Deg</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repose Angle Deg</em>'.
	 * @see org.hogsag.model.ship.Hold#getReposeAngleDeg()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_ReposeAngleDeg();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getHatchLengthM <em>Hatch Length M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hatch Length M</em>'.
	 * @see org.hogsag.model.ship.Hold#getHatchLengthM()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_HatchLengthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Hold#getCoamingHeightM <em>Coaming Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coaming Height M</em>'.
	 * @see org.hogsag.model.ship.Hold#getCoamingHeightM()
	 * @see #getHold()
	 * @generated
	 */
	EAttribute getHold_CoamingHeightM();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.TransverseStructure <em>Transverse Structure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Transverse Structure</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure
	 * @generated
	 */
	EClass getTransverseStructure();

	/**
	 * Returns the meta object for the reference '{@link org.hogsag.model.ship.TransverseStructure#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getMaterial()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EReference getTransverseStructure_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corrosion Addition Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCorrosionAdditionMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CorrosionAdditionMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getFloorThicknessMm <em>Floor Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Floor Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getFloorThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_FloorThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getWebFrameThicknessMm <em>Web Frame Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Web Frame Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getWebFrameThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_WebFrameThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getWebFrameDepthM <em>Web Frame Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Web Frame Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getWebFrameDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_WebFrameDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getSideFrameProfile <em>Side Frame Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Side Frame Profile</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getSideFrameProfile()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_SideFrameProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getBulkheadThicknessMm <em>Bulkhead Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bulkhead Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getBulkheadThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_BulkheadThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCorrugationSpacingM <em>Corrugation Spacing M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corrugation Spacing M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCorrugationSpacingM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CorrugationSpacingM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCorrugationDepthM <em>Corrugation Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corrugation Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCorrugationDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CorrugationDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolHeightM <em>Lower Stool Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower Stool Height M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getLowerStoolHeightM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_LowerStoolHeightM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolBaseWidthM <em>Lower Stool Base Width M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower Stool Base Width M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getLowerStoolBaseWidthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_LowerStoolBaseWidthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolTopWidthM <em>Lower Stool Top Width M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower Stool Top Width M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getLowerStoolTopWidthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_LowerStoolTopWidthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolHeightM <em>Upper Stool Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper Stool Height M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getUpperStoolHeightM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_UpperStoolHeightM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolWidthM <em>Upper Stool Width M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper Stool Width M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getUpperStoolWidthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_UpperStoolWidthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getStoolThicknessMm <em>Stool Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stool Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getStoolThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_StoolThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckThicknessMm <em>Cross Deck Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Deck Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCrossDeckThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CrossDeckThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getBulkheadKind <em>Bulkhead Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bulkhead Kind</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getBulkheadKind()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_BulkheadKind();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCorrugationFlangeM <em>Corrugation Flange M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corrugation Flange M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCorrugationFlangeM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CorrugationFlangeM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getBulkheadStiffenerProfile <em>Bulkhead Stiffener Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bulkhead Stiffener Profile</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getBulkheadStiffenerProfile()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_BulkheadStiffenerProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getStringerCount <em>Stringer Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stringer Count</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getStringerCount()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_StringerCount();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getStringerDepthM <em>Stringer Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stringer Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getStringerDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_StringerDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getStringerThicknessMm <em>Stringer Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stringer Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getStringerThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_StringerThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getStringerFacePlate <em>Stringer Face Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stringer Face Plate</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getStringerFacePlate()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_StringerFacePlate();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolBottomWidthM <em>Upper Stool Bottom Width M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper Stool Bottom Width M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getUpperStoolBottomWidthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_UpperStoolBottomWidthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getShelfThicknessMm <em>Shelf Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shelf Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getShelfThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_ShelfThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getDiaphragmThicknessMm <em>Diaphragm Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diaphragm Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getDiaphragmThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_DiaphragmThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getStoolStiffenerProfile <em>Stool Stiffener Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stool Stiffener Profile</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getStoolStiffenerProfile()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_StoolStiffenerProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getTankWebDepthM <em>Tank Web Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tank Web Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getTankWebDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_TankWebDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getWebFacePlate <em>Web Face Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Web Face Plate</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getWebFacePlate()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_WebFacePlate();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getWebStiffenerProfile <em>Web Stiffener Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Web Stiffener Profile</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getWebStiffenerProfile()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_WebStiffenerProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketLengthM <em>Frame Bracket Length M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frame Bracket Length M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getFrameBracketLengthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_FrameBracketLengthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketDepthM <em>Frame Bracket Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frame Bracket Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getFrameBracketDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_FrameBracketDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketThicknessMm <em>Frame Bracket Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frame Bracket Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getFrameBracketThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_FrameBracketThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCrossTieHeightM <em>Cross Tie Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Tie Height M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCrossTieHeightM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CrossTieHeightM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCrossTieDepthM <em>Cross Tie Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Tie Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCrossTieDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CrossTieDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCrossTieThicknessMm <em>Cross Tie Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Tie Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCrossTieThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CrossTieThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getHatchEndBeamDepthM <em>Hatch End Beam Depth M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hatch End Beam Depth M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getHatchEndBeamDepthM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_HatchEndBeamDepthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getHatchEndBeamThicknessMm <em>Hatch End Beam Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hatch End Beam Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getHatchEndBeamThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_HatchEndBeamThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCoamingThicknessMm <em>Coaming Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coaming Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCoamingThicknessMm()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CoamingThicknessMm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckBeamProfile <em>Cross Deck Beam Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Deck Beam Profile</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCrossDeckBeamProfile()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CrossDeckBeamProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckGirderProfile <em>Cross Deck Girder Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Deck Girder Profile</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getCrossDeckGirderProfile()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_CrossDeckGirderProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getManholeHeightM <em>Manhole Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Manhole Height M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getManholeHeightM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_ManholeHeightM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TransverseStructure#getManholeClearanceM <em>Manhole Clearance M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Manhole Clearance M</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getManholeClearanceM()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EAttribute getTransverseStructure_ManholeClearanceM();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.TransverseStructure#getReinforcements <em>Reinforcements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Reinforcements</em>'.
	 * @see org.hogsag.model.ship.TransverseStructure#getReinforcements()
	 * @see #getTransverseStructure()
	 * @generated
	 */
	EReference getTransverseStructure_Reinforcements();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Reinforcement <em>Reinforcement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reinforcement</em>'.
	 * @see org.hogsag.model.ship.Reinforcement
	 * @generated
	 */
	EClass getReinforcement();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Reinforcement#getMember <em>Member</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Member</em>'.
	 * @see org.hogsag.model.ship.Reinforcement#getMember()
	 * @see #getReinforcement()
	 * @generated
	 */
	EAttribute getReinforcement_Member();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Reinforcement#getLengthM <em>Length M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length M</em>'.
	 * @see org.hogsag.model.ship.Reinforcement#getLengthM()
	 * @see #getReinforcement()
	 * @generated
	 */
	EAttribute getReinforcement_LengthM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Reinforcement#getAddedThicknessMm <em>Added Thickness Mm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Added Thickness Mm</em>'.
	 * @see org.hogsag.model.ship.Reinforcement#getAddedThicknessMm()
	 * @see #getReinforcement()
	 * @generated
	 */
	EAttribute getReinforcement_AddedThicknessMm();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.StillWaterLimits <em>Still Water Limits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Still Water Limits</em>'.
	 * @see org.hogsag.model.ship.StillWaterLimits
	 * @generated
	 */
	EClass getStillWaterLimits();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StillWaterLimits#getCondition <em>Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Condition</em>'.
	 * @see org.hogsag.model.ship.StillWaterLimits#getCondition()
	 * @see #getStillWaterLimits()
	 * @generated
	 */
	EAttribute getStillWaterLimits_Condition();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.StillWaterLimits#getStations <em>Stations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Stations</em>'.
	 * @see org.hogsag.model.ship.StillWaterLimits#getStations()
	 * @see #getStillWaterLimits()
	 * @generated
	 */
	EReference getStillWaterLimits_Stations();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.StillWaterLimits#isInvented <em>Invented</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Invented</em>'.
	 * @see org.hogsag.model.ship.StillWaterLimits#isInvented()
	 * @see #getStillWaterLimits()
	 * @generated
	 */
	EAttribute getStillWaterLimits_Invented();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.LimitStation <em>Limit Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Limit Station</em>'.
	 * @see org.hogsag.model.ship.LimitStation
	 * @generated
	 */
	EClass getLimitStation();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LimitStation#getXM <em>XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>XM</em>'.
	 * @see org.hogsag.model.ship.LimitStation#getXM()
	 * @see #getLimitStation()
	 * @generated
	 */
	EAttribute getLimitStation_XM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LimitStation#getHoggingKNm <em>Hogging KNm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hogging KNm</em>'.
	 * @see org.hogsag.model.ship.LimitStation#getHoggingKNm()
	 * @see #getLimitStation()
	 * @generated
	 */
	EAttribute getLimitStation_HoggingKNm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LimitStation#getSaggingKNm <em>Sagging KNm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sagging KNm</em>'.
	 * @see org.hogsag.model.ship.LimitStation#getSaggingKNm()
	 * @see #getLimitStation()
	 * @generated
	 */
	EAttribute getLimitStation_SaggingKNm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LimitStation#getPositiveShearKN <em>Positive Shear KN</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Positive Shear KN</em>'.
	 * @see org.hogsag.model.ship.LimitStation#getPositiveShearKN()
	 * @see #getLimitStation()
	 * @generated
	 */
	EAttribute getLimitStation_PositiveShearKN();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LimitStation#getNegativeShearKN <em>Negative Shear KN</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Negative Shear KN</em>'.
	 * @see org.hogsag.model.ship.LimitStation#getNegativeShearKN()
	 * @see #getLimitStation()
	 * @generated
	 */
	EAttribute getLimitStation_NegativeShearKN();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.LoadingCondition <em>Loading Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Loading Condition</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition
	 * @generated
	 */
	EClass getLoadingCondition();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getName()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getKind()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getCondition <em>Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Condition</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getCondition()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_Condition();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getDraughtM <em>Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Draught M</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getDraughtM()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_DraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getMetacentricHeightM <em>Metacentric Height M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Metacentric Height M</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getMetacentricHeightM()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_MetacentricHeightM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getRollRadiusM <em>Roll Radius M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roll Radius M</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getRollRadiusM()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_RollRadiusM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.LoadingCondition#getStillWaterMomentKNm <em>Still Water Moment KNm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Still Water Moment KNm</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getStillWaterMomentKNm()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EAttribute getLoadingCondition_StillWaterMomentKNm();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.LoadingCondition#getHoldLoads <em>Hold Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Hold Loads</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getHoldLoads()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EReference getLoadingCondition_HoldLoads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.LoadingCondition#getTankLoads <em>Tank Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Tank Loads</em>'.
	 * @see org.hogsag.model.ship.LoadingCondition#getTankLoads()
	 * @see #getLoadingCondition()
	 * @generated
	 */
	EReference getLoadingCondition_TankLoads();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.HoldLoad <em>Hold Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hold Load</em>'.
	 * @see org.hogsag.model.ship.HoldLoad
	 * @generated
	 */
	EClass getHoldLoad();

	/**
	 * Returns the meta object for the reference '{@link org.hogsag.model.ship.HoldLoad#getHold <em>Hold</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Hold</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getHold()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EReference getHoldLoad_Hold();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getMassT <em>Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass T</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getMassT()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_MassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getDensityTPerM3 <em>Density TPer M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density TPer M3</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getDensityTPerM3()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_DensityTPerM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getDoubleBottomMassT <em>Double Bottom Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Double Bottom Mass T</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getDoubleBottomMassT()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_DoubleBottomMassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getFloodWaterT <em>Flood Water T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flood Water T</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getFloodWaterT()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_FloodWaterT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getDraughtM <em>Draught M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Draught M</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getDraughtM()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_DraughtM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getAftShearKN <em>Aft Shear KN</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aft Shear KN</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getAftShearKN()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_AftShearKN();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getForeShearKN <em>Fore Shear KN</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fore Shear KN</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getForeShearKN()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_ForeShearKN();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getFillingPercent <em>Filling Percent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Filling Percent</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getFillingPercent()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_FillingPercent();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HoldLoad#getPermeability <em>Permeability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permeability</em>'.
	 * @see org.hogsag.model.ship.HoldLoad#getPermeability()
	 * @see #getHoldLoad()
	 * @generated
	 */
	EAttribute getHoldLoad_Permeability();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.HullForm <em>Hull Form</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hull Form</em>'.
	 * @see org.hogsag.model.ship.HullForm
	 * @generated
	 */
	EClass getHullForm();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HullForm#getBuoyancyCentreXM <em>Buoyancy Centre XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Buoyancy Centre XM</em>'.
	 * @see org.hogsag.model.ship.HullForm#getBuoyancyCentreXM()
	 * @see #getHullForm()
	 * @generated
	 */
	EAttribute getHullForm_BuoyancyCentreXM();

	/**
	 * Returns the meta object for the containment reference list '{@link org.hogsag.model.ship.HullForm#getStations <em>Stations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Stations</em>'.
	 * @see org.hogsag.model.ship.HullForm#getStations()
	 * @see #getHullForm()
	 * @generated
	 */
	EReference getHullForm_Stations();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.HullStation <em>Hull Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hull Station</em>'.
	 * @see org.hogsag.model.ship.HullStation
	 * @generated
	 */
	EClass getHullStation();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.HullStation#getXM <em>XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>XM</em>'.
	 * @see org.hogsag.model.ship.HullStation#getXM()
	 * @see #getHullStation()
	 * @generated
	 */
	EAttribute getHullStation_XM();

	/**
	 * Returns the meta object for the attribute list '{@link org.hogsag.model.ship.HullStation#getHeightsM <em>Heights M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Heights M</em>'.
	 * @see org.hogsag.model.ship.HullStation#getHeightsM()
	 * @see #getHullStation()
	 * @generated
	 */
	EAttribute getHullStation_HeightsM();

	/**
	 * Returns the meta object for the attribute list '{@link org.hogsag.model.ship.HullStation#getHalfBreadthsM <em>Half Breadths M</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Half Breadths M</em>'.
	 * @see org.hogsag.model.ship.HullStation#getHalfBreadthsM()
	 * @see #getHullStation()
	 * @generated
	 */
	EAttribute getHullStation_HalfBreadthsM();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Weight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Weight</em>'.
	 * @see org.hogsag.model.ship.Weight
	 * @generated
	 */
	EClass getWeight();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Weight#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Weight#getName()
	 * @see #getWeight()
	 * @generated
	 */
	EAttribute getWeight_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Weight#getAftXM <em>Aft XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aft XM</em>'.
	 * @see org.hogsag.model.ship.Weight#getAftXM()
	 * @see #getWeight()
	 * @generated
	 */
	EAttribute getWeight_AftXM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Weight#getForeXM <em>Fore XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fore XM</em>'.
	 * @see org.hogsag.model.ship.Weight#getForeXM()
	 * @see #getWeight()
	 * @generated
	 */
	EAttribute getWeight_ForeXM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Weight#getMassT <em>Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass T</em>'.
	 * @see org.hogsag.model.ship.Weight#getMassT()
	 * @see #getWeight()
	 * @generated
	 */
	EAttribute getWeight_MassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Weight#getCentreXM <em>Centre XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Centre XM</em>'.
	 * @see org.hogsag.model.ship.Weight#getCentreXM()
	 * @see #getWeight()
	 * @generated
	 */
	EAttribute getWeight_CentreXM();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.Tank <em>Tank</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tank</em>'.
	 * @see org.hogsag.model.ship.Tank
	 * @generated
	 */
	EClass getTank();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.hogsag.model.ship.Tank#getName()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.hogsag.model.ship.Tank#getKind()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getAftXM <em>Aft XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aft XM</em>'.
	 * @see org.hogsag.model.ship.Tank#getAftXM()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_AftXM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getForeXM <em>Fore XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fore XM</em>'.
	 * @see org.hogsag.model.ship.Tank#getForeXM()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_ForeXM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getVolumeM3 <em>Volume M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Volume M3</em>'.
	 * @see org.hogsag.model.ship.Tank#getVolumeM3()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_VolumeM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getDensityTPerM3 <em>Density TPer M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density TPer M3</em>'.
	 * @see org.hogsag.model.ship.Tank#getDensityTPerM3()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_DensityTPerM3();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getCentreXM <em>Centre XM</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Centre XM</em>'.
	 * @see org.hogsag.model.ship.Tank#getCentreXM()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_CentreXM();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.Tank#getDoubleBottomVolumeM3 <em>Double Bottom Volume M3</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Double Bottom Volume M3</em>'.
	 * @see org.hogsag.model.ship.Tank#getDoubleBottomVolumeM3()
	 * @see #getTank()
	 * @generated
	 */
	EAttribute getTank_DoubleBottomVolumeM3();

	/**
	 * Returns the meta object for class '{@link org.hogsag.model.ship.TankLoad <em>Tank Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tank Load</em>'.
	 * @see org.hogsag.model.ship.TankLoad
	 * @generated
	 */
	EClass getTankLoad();

	/**
	 * Returns the meta object for the reference '{@link org.hogsag.model.ship.TankLoad#getTank <em>Tank</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Tank</em>'.
	 * @see org.hogsag.model.ship.TankLoad#getTank()
	 * @see #getTankLoad()
	 * @generated
	 */
	EReference getTankLoad_Tank();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TankLoad#getMassT <em>Mass T</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass T</em>'.
	 * @see org.hogsag.model.ship.TankLoad#getMassT()
	 * @see #getTankLoad()
	 * @generated
	 */
	EAttribute getTankLoad_MassT();

	/**
	 * Returns the meta object for the attribute '{@link org.hogsag.model.ship.TankLoad#getFillingPercent <em>Filling Percent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Filling Percent</em>'.
	 * @see org.hogsag.model.ship.TankLoad#getFillingPercent()
	 * @see #getTankLoad()
	 * @generated
	 */
	EAttribute getTankLoad_FillingPercent();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.ShipType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Type</em>'.
	 * @see org.hogsag.model.ship.ShipType
	 * @generated
	 */
	EEnum getShipType();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.CheckScope <em>Check Scope</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Check Scope</em>'.
	 * @see org.hogsag.model.ship.CheckScope
	 * @generated
	 */
	EEnum getCheckScope();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.FeLoads <em>Fe Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Fe Loads</em>'.
	 * @see org.hogsag.model.ship.FeLoads
	 * @generated
	 */
	EEnum getFeLoads();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.BulkheadKind <em>Bulkhead Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Bulkhead Kind</em>'.
	 * @see org.hogsag.model.ship.BulkheadKind
	 * @generated
	 */
	EEnum getBulkheadKind();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.BulkNotation <em>Bulk Notation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Bulk Notation</em>'.
	 * @see org.hogsag.model.ship.BulkNotation
	 * @generated
	 */
	EEnum getBulkNotation();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.FreeboardType <em>Freeboard Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Freeboard Type</em>'.
	 * @see org.hogsag.model.ship.FreeboardType
	 * @generated
	 */
	EEnum getFreeboardType();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.TorsionalFormChoice <em>Torsional Form Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Torsional Form Choice</em>'.
	 * @see org.hogsag.model.ship.TorsionalFormChoice
	 * @generated
	 */
	EEnum getTorsionalFormChoice();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.MixedSteelChoice <em>Mixed Steel Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Mixed Steel Choice</em>'.
	 * @see org.hogsag.model.ship.MixedSteelChoice
	 * @generated
	 */
	EEnum getMixedSteelChoice();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.MeshingOverride <em>Meshing Override</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Meshing Override</em>'.
	 * @see org.hogsag.model.ship.MeshingOverride
	 * @generated
	 */
	EEnum getMeshingOverride();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.Side <em>Side</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Side</em>'.
	 * @see org.hogsag.model.ship.Side
	 * @generated
	 */
	EEnum getSide();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.OpeningShape <em>Opening Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Opening Shape</em>'.
	 * @see org.hogsag.model.ship.OpeningShape
	 * @generated
	 */
	EEnum getOpeningShape();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.CompartmentKind <em>Compartment Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Compartment Kind</em>'.
	 * @see org.hogsag.model.ship.CompartmentKind
	 * @generated
	 */
	EEnum getCompartmentKind();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.LimitCondition <em>Limit Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Limit Condition</em>'.
	 * @see org.hogsag.model.ship.LimitCondition
	 * @generated
	 */
	EEnum getLimitCondition();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.LoadingKind <em>Loading Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Loading Kind</em>'.
	 * @see org.hogsag.model.ship.LoadingKind
	 * @generated
	 */
	EEnum getLoadingKind();

	/**
	 * Returns the meta object for enum '{@link org.hogsag.model.ship.TankKind <em>Tank Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Tank Kind</em>'.
	 * @see org.hogsag.model.ship.TankKind
	 * @generated
	 */
	EEnum getTankKind();

	/**
	 * Returns the meta object for data type '{@link org.hogsag.model.profile.Profile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Profile</em>'.
	 * @see org.hogsag.model.profile.Profile
	 * @model instanceClass="org.hogsag.model.profile.Profile"
	 * @generated
	 */
	EDataType getProfile();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	ShipFactory getShipFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.ShipImpl <em>Ship</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.ShipImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getShip()
		 * @generated
		 */
		EClass SHIP = eINSTANCE.getShip();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIP__FORMAT_VERSION = eINSTANCE.getShip_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIP__NAME = eINSTANCE.getShip_Name();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIP__DESCRIPTION = eINSTANCE.getShip_Description();

		/**
		 * The meta object literal for the '<em><b>Rule Set</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIP__RULE_SET = eINSTANCE.getShip_RuleSet();

		/**
		 * The meta object literal for the '<em><b>Edition</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__EDITION = eINSTANCE.getShip_Edition();

		/**
		 * The meta object literal for the '<em><b>Particulars</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__PARTICULARS = eINSTANCE.getShip_Particulars();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__MATERIALS = eINSTANCE.getShip_Materials();

		/**
		 * The meta object literal for the '<em><b>Sections</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__SECTIONS = eINSTANCE.getShip_Sections();

		/**
		 * The meta object literal for the '<em><b>Holds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__HOLDS = eINSTANCE.getShip_Holds();

		/**
		 * The meta object literal for the '<em><b>Transverse Structure</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__TRANSVERSE_STRUCTURE = eINSTANCE.getShip_TransverseStructure();

		/**
		 * The meta object literal for the '<em><b>Still Water Limits</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__STILL_WATER_LIMITS = eINSTANCE.getShip_StillWaterLimits();

		/**
		 * The meta object literal for the '<em><b>Loading Conditions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__LOADING_CONDITIONS = eINSTANCE.getShip_LoadingConditions();

		/**
		 * The meta object literal for the '<em><b>Check Scope</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIP__CHECK_SCOPE = eINSTANCE.getShip_CheckScope();

		/**
		 * The meta object literal for the '<em><b>Fe Loads</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIP__FE_LOADS = eINSTANCE.getShip_FeLoads();

		/**
		 * The meta object literal for the '<em><b>Hull Form</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__HULL_FORM = eINSTANCE.getShip_HullForm();

		/**
		 * The meta object literal for the '<em><b>Weights</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__WEIGHTS = eINSTANCE.getShip_Weights();

		/**
		 * The meta object literal for the '<em><b>Tanks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHIP__TANKS = eINSTANCE.getShip_Tanks();

		/**
		 * The meta object literal for the '<em><b>Validate</b></em>' operation.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EOperation SHIP___VALIDATE__DIAGNOSTICCHAIN_MAP = eINSTANCE.getShip__Validate__DiagnosticChain_Map();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.EditionImpl <em>Edition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.EditionImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getEdition()
		 * @generated
		 */
		EClass EDITION = eINSTANCE.getEdition();

		/**
		 * The meta object literal for the '<em><b>Torsional Form</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EDITION__TORSIONAL_FORM = eINSTANCE.getEdition_TorsionalForm();

		/**
		 * The meta object literal for the '<em><b>Heading Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EDITION__HEADING_FACTOR = eINSTANCE.getEdition_HeadingFactor();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.ParticularsImpl <em>Particulars</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.ParticularsImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getParticulars()
		 * @generated
		 */
		EClass PARTICULARS = eINSTANCE.getParticulars();

		/**
		 * The meta object literal for the '<em><b>Ship Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__SHIP_TYPE = eINSTANCE.getParticulars_ShipType();

		/**
		 * The meta object literal for the '<em><b>Rule Length M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__RULE_LENGTH_M = eINSTANCE.getParticulars_RuleLengthM();

		/**
		 * The meta object literal for the '<em><b>Breadth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BREADTH_M = eINSTANCE.getParticulars_BreadthM();

		/**
		 * The meta object literal for the '<em><b>Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__DEPTH_M = eINSTANCE.getParticulars_DepthM();

		/**
		 * The meta object literal for the '<em><b>Scantling Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__SCANTLING_DRAUGHT_M = eINSTANCE.getParticulars_ScantlingDraughtM();

		/**
		 * The meta object literal for the '<em><b>Block Coefficient</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BLOCK_COEFFICIENT = eINSTANCE.getParticulars_BlockCoefficient();

		/**
		 * The meta object literal for the '<em><b>Speed Knots</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__SPEED_KNOTS = eINSTANCE.getParticulars_SpeedKnots();

		/**
		 * The meta object literal for the '<em><b>Deadweight T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__DEADWEIGHT_T = eINSTANCE.getParticulars_DeadweightT();

		/**
		 * The meta object literal for the '<em><b>Double Side</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__DOUBLE_SIDE = eINSTANCE.getParticulars_DoubleSide();

		/**
		 * The meta object literal for the '<em><b>Bilge Keel</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BILGE_KEEL = eINSTANCE.getParticulars_BilgeKeel();

		/**
		 * The meta object literal for the '<em><b>Bulk Notation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BULK_NOTATION = eINSTANCE.getParticulars_BulkNotation();

		/**
		 * The meta object literal for the '<em><b>No Multiport</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__NO_MULTIPORT = eINSTANCE.getParticulars_NoMultiport();

		/**
		 * The meta object literal for the '<em><b>Block Loading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BLOCK_LOADING = eINSTANCE.getParticulars_BlockLoading();

		/**
		 * The meta object literal for the '<em><b>Freeboard Length M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__FREEBOARD_LENGTH_M = eINSTANCE.getParticulars_FreeboardLengthM();

		/**
		 * The meta object literal for the '<em><b>Freeboard Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__FREEBOARD_TYPE = eINSTANCE.getParticulars_FreeboardType();

		/**
		 * The meta object literal for the '<em><b>Normal Ballast Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__NORMAL_BALLAST_DRAUGHT_M = eINSTANCE.getParticulars_NormalBallastDraughtM();

		/**
		 * The meta object literal for the '<em><b>Deepest Ballast Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M = eINSTANCE.getParticulars_DeepestBallastDraughtM();

		/**
		 * The meta object literal for the '<em><b>Heavy Ballast Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__HEAVY_BALLAST_DRAUGHT_M = eINSTANCE.getParticulars_HeavyBallastDraughtM();

		/**
		 * The meta object literal for the '<em><b>Fore Ballast Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__FORE_BALLAST_DRAUGHT_M = eINSTANCE.getParticulars_ForeBallastDraughtM();

		/**
		 * The meta object literal for the '<em><b>Waterplane Coefficient</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__WATERPLANE_COEFFICIENT = eINSTANCE.getParticulars_WaterplaneCoefficient();

		/**
		 * The meta object literal for the '<em><b>Bow Deck Area M2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BOW_DECK_AREA_M2 = eINSTANCE.getParticulars_BowDeckAreaM2();

		/**
		 * The meta object literal for the '<em><b>Bow Waterplane Area M2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BOW_WATERPLANE_AREA_M2 = eINSTANCE.getParticulars_BowWaterplaneAreaM2();

		/**
		 * The meta object literal for the '<em><b>Bow Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARTICULARS__BOW_HEIGHT_M = eINSTANCE.getParticulars_BowHeightM();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.MaterialImpl <em>Material</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.MaterialImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMaterial()
		 * @generated
		 */
		EClass MATERIAL = eINSTANCE.getMaterial();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__NAME = eINSTANCE.getMaterial_Name();

		/**
		 * The meta object literal for the '<em><b>Yield Mpa</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__YIELD_MPA = eINSTANCE.getMaterial_YieldMpa();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.SectionImpl <em>Section</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.SectionImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getSection()
		 * @generated
		 */
		EClass SECTION = eINSTANCE.getSection();

		/**
		 * The meta object literal for the '<em><b>Ship</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SECTION__SHIP = eINSTANCE.getSection_Ship();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SECTION__NAME = eINSTANCE.getSection_Name();

		/**
		 * The meta object literal for the '<em><b>XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SECTION__XM = eINSTANCE.getSection_XM();

		/**
		 * The meta object literal for the '<em><b>Symmetric</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SECTION__SYMMETRIC = eINSTANCE.getSection_Symmetric();

		/**
		 * The meta object literal for the '<em><b>Plates</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SECTION__PLATES = eINSTANCE.getSection_Plates();

		/**
		 * The meta object literal for the '<em><b>Compartments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SECTION__COMPARTMENTS = eINSTANCE.getSection_Compartments();

		/**
		 * The meta object literal for the '<em><b>Damages</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SECTION__DAMAGES = eINSTANCE.getSection_Damages();

		/**
		 * The meta object literal for the '<em><b>Meshing</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SECTION__MESHING = eINSTANCE.getSection_Meshing();

		/**
		 * The meta object literal for the '<em><b>Validate</b></em>' operation.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EOperation SECTION___VALIDATE__DIAGNOSTICCHAIN_MAP = eINSTANCE.getSection__Validate__DiagnosticChain_Map();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.MemberImpl <em>Member</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.MemberImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMember()
		 * @generated
		 */
		EClass MEMBER = eINSTANCE.getMember();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEMBER__NAME = eINSTANCE.getMember_Name();

		/**
		 * The meta object literal for the '<em><b>Meshing Override</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEMBER__MESHING_OVERRIDE = eINSTANCE.getMember_MeshingOverride();

		/**
		 * The meta object literal for the '<em><b>Validate</b></em>' operation.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EOperation MEMBER___VALIDATE__DIAGNOSTICCHAIN_MAP = eINSTANCE.getMember__Validate__DiagnosticChain_Map();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.PlateImpl <em>Plate</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.PlateImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getPlate()
		 * @generated
		 */
		EClass PLATE = eINSTANCE.getPlate();

		/**
		 * The meta object literal for the '<em><b>Section</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLATE__SECTION = eINSTANCE.getPlate_Section();

		/**
		 * The meta object literal for the '<em><b>Y1M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__Y1_M = eINSTANCE.getPlate_Y1M();

		/**
		 * The meta object literal for the '<em><b>Z1M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__Z1_M = eINSTANCE.getPlate_Z1M();

		/**
		 * The meta object literal for the '<em><b>Y2M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__Y2_M = eINSTANCE.getPlate_Y2M();

		/**
		 * The meta object literal for the '<em><b>Z2M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__Z2_M = eINSTANCE.getPlate_Z2M();

		/**
		 * The meta object literal for the '<em><b>Radius M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__RADIUS_M = eINSTANCE.getPlate_RadiusM();

		/**
		 * The meta object literal for the '<em><b>Span M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__SPAN_M = eINSTANCE.getPlate_SpanM();

		/**
		 * The meta object literal for the '<em><b>Frame Spacing M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__FRAME_SPACING_M = eINSTANCE.getPlate_FrameSpacingM();

		/**
		 * The meta object literal for the '<em><b>Strakes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLATE__STRAKES = eINSTANCE.getPlate_Strakes();

		/**
		 * The meta object literal for the '<em><b>Stiffener Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLATE__STIFFENER_ROWS = eINSTANCE.getPlate_StiffenerRows();

		/**
		 * The meta object literal for the '<em><b>Openings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLATE__OPENINGS = eINSTANCE.getPlate_Openings();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.StrakeImpl <em>Strake</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.StrakeImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getStrake()
		 * @generated
		 */
		EClass STRAKE = eINSTANCE.getStrake();

		/**
		 * The meta object literal for the '<em><b>Plate</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STRAKE__PLATE = eINSTANCE.getStrake_Plate();

		/**
		 * The meta object literal for the '<em><b>Width M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STRAKE__WIDTH_M = eINSTANCE.getStrake_WidthM();

		/**
		 * The meta object literal for the '<em><b>Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STRAKE__THICKNESS_MM = eINSTANCE.getStrake_ThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STRAKE__MATERIAL = eINSTANCE.getStrake_Material();

		/**
		 * The meta object literal for the '<em><b>Corrosion Addition Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STRAKE__CORROSION_ADDITION_MM = eINSTANCE.getStrake_CorrosionAdditionMm();

		/**
		 * The meta object literal for the '<em><b>Voluntary Addition Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STRAKE__VOLUNTARY_ADDITION_MM = eINSTANCE.getStrake_VoluntaryAdditionMm();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.StiffenerRowImpl <em>Stiffener Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.StiffenerRowImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getStiffenerRow()
		 * @generated
		 */
		EClass STIFFENER_ROW = eINSTANCE.getStiffenerRow();

		/**
		 * The meta object literal for the '<em><b>Plate</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STIFFENER_ROW__PLATE = eINSTANCE.getStiffenerRow_Plate();

		/**
		 * The meta object literal for the '<em><b>Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STIFFENER_ROW__PROFILE = eINSTANCE.getStiffenerRow_Profile();

		/**
		 * The meta object literal for the '<em><b>Positions M</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STIFFENER_ROW__POSITIONS_M = eINSTANCE.getStiffenerRow_PositionsM();

		/**
		 * The meta object literal for the '<em><b>Side</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STIFFENER_ROW__SIDE = eINSTANCE.getStiffenerRow_Side();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STIFFENER_ROW__MATERIAL = eINSTANCE.getStiffenerRow_Material();

		/**
		 * The meta object literal for the '<em><b>Corrosion Addition Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STIFFENER_ROW__CORROSION_ADDITION_MM = eINSTANCE.getStiffenerRow_CorrosionAdditionMm();

		/**
		 * The meta object literal for the '<em><b>Sniped</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STIFFENER_ROW__SNIPED = eINSTANCE.getStiffenerRow_Sniped();

		/**
		 * The meta object literal for the '<em><b>Tripping Span M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STIFFENER_ROW__TRIPPING_SPAN_M = eINSTANCE.getStiffenerRow_TrippingSpanM();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.OpeningImpl <em>Opening</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.OpeningImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getOpening()
		 * @generated
		 */
		EClass OPENING = eINSTANCE.getOpening();

		/**
		 * The meta object literal for the '<em><b>Plate</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OPENING__PLATE = eINSTANCE.getOpening_Plate();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPENING__NAME = eINSTANCE.getOpening_Name();

		/**
		 * The meta object literal for the '<em><b>Centre M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPENING__CENTRE_M = eINSTANCE.getOpening_CentreM();

		/**
		 * The meta object literal for the '<em><b>Breadth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPENING__BREADTH_M = eINSTANCE.getOpening_BreadthM();

		/**
		 * The meta object literal for the '<em><b>Length M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPENING__LENGTH_M = eINSTANCE.getOpening_LengthM();

		/**
		 * The meta object literal for the '<em><b>Shape</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPENING__SHAPE = eINSTANCE.getOpening_Shape();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.MeshingSettingsImpl <em>Meshing Settings</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.MeshingSettingsImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMeshingSettings()
		 * @generated
		 */
		EClass MESHING_SETTINGS = eINSTANCE.getMeshingSettings();

		/**
		 * The meta object literal for the '<em><b>Knuckle Angle Deg</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHING_SETTINGS__KNUCKLE_ANGLE_DEG = eINSTANCE.getMeshingSettings_KnuckleAngleDeg();

		/**
		 * The meta object literal for the '<em><b>Hard Corner Thicknesses</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHING_SETTINGS__HARD_CORNER_THICKNESSES = eINSTANCE.getMeshingSettings_HardCornerThicknesses();

		/**
		 * The meta object literal for the '<em><b>Hard Corner Spacing Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE = eINSTANCE.getMeshingSettings_HardCornerSpacingShare();

		/**
		 * The meta object literal for the '<em><b>Strip Width M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHING_SETTINGS__STRIP_WIDTH_M = eINSTANCE.getMeshingSettings_StripWidthM();

		/**
		 * The meta object literal for the '<em><b>Join Tolerance Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHING_SETTINGS__JOIN_TOLERANCE_MM = eINSTANCE.getMeshingSettings_JoinToleranceMm();

		/**
		 * The meta object literal for the '<em><b>Mixed Steel Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHING_SETTINGS__MIXED_STEEL_METHOD = eINSTANCE.getMeshingSettings_MixedSteelMethod();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.CompartmentImpl <em>Compartment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.CompartmentImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getCompartment()
		 * @generated
		 */
		EClass COMPARTMENT = eINSTANCE.getCompartment();

		/**
		 * The meta object literal for the '<em><b>Section</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPARTMENT__SECTION = eINSTANCE.getCompartment_Section();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__NAME = eINSTANCE.getCompartment_Name();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__KIND = eINSTANCE.getCompartment_Kind();

		/**
		 * The meta object literal for the '<em><b>YM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__YM = eINSTANCE.getCompartment_YM();

		/**
		 * The meta object literal for the '<em><b>ZM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__ZM = eINSTANCE.getCompartment_ZM();

		/**
		 * The meta object literal for the '<em><b>Density TPer M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__DENSITY_TPER_M3 = eINSTANCE.getCompartment_DensityTPerM3();

		/**
		 * The meta object literal for the '<em><b>Air Pipe Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__AIR_PIPE_HEIGHT_M = eINSTANCE.getCompartment_AirPipeHeightM();

		/**
		 * The meta object literal for the '<em><b>Relief Pressure Bar</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__RELIEF_PRESSURE_BAR = eINSTANCE.getCompartment_ReliefPressureBar();

		/**
		 * The meta object literal for the '<em><b>Heated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__HEATED = eINSTANCE.getCompartment_Heated();

		/**
		 * The meta object literal for the '<em><b>Wooden Ceiling</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARTMENT__WOODEN_CEILING = eINSTANCE.getCompartment_WoodenCeiling();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.DamageImpl <em>Damage</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.DamageImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getDamage()
		 * @generated
		 */
		EClass DAMAGE = eINSTANCE.getDamage();

		/**
		 * The meta object literal for the '<em><b>Section</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DAMAGE__SECTION = eINSTANCE.getDamage_Section();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DAMAGE__NAME = eINSTANCE.getDamage_Name();

		/**
		 * The meta object literal for the '<em><b>Heel Deg</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DAMAGE__HEEL_DEG = eINSTANCE.getDamage_HeelDeg();

		/**
		 * The meta object literal for the '<em><b>Outline</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DAMAGE__OUTLINE = eINSTANCE.getDamage_Outline();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.VertexImpl <em>Vertex</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.VertexImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getVertex()
		 * @generated
		 */
		EClass VERTEX = eINSTANCE.getVertex();

		/**
		 * The meta object literal for the '<em><b>YM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VERTEX__YM = eINSTANCE.getVertex_YM();

		/**
		 * The meta object literal for the '<em><b>ZM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VERTEX__ZM = eINSTANCE.getVertex_ZM();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.HoldImpl <em>Hold</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.HoldImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHold()
		 * @generated
		 */
		EClass HOLD = eINSTANCE.getHold();

		/**
		 * The meta object literal for the '<em><b>Ship</b></em>' container reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference HOLD__SHIP = eINSTANCE.getHold_Ship();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__NAME = eINSTANCE.getHold_Name();

		/**
		 * The meta object literal for the '<em><b>Aft XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__AFT_XM = eINSTANCE.getHold_AftXM();

		/**
		 * The meta object literal for the '<em><b>Fore XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__FORE_XM = eINSTANCE.getHold_ForeXM();

		/**
		 * The meta object literal for the '<em><b>Section</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference HOLD__SECTION = eINSTANCE.getHold_Section();

		/**
		 * The meta object literal for the '<em><b>Volume M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__VOLUME_M3 = eINSTANCE.getHold_VolumeM3();

		/**
		 * The meta object literal for the '<em><b>Coaming Volume M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__COAMING_VOLUME_M3 = eINSTANCE.getHold_CoamingVolumeM3();

		/**
		 * The meta object literal for the '<em><b>Homogeneous Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__HOMOGENEOUS_MASS_T = eINSTANCE.getHold_HomogeneousMassT();

		/**
		 * The meta object literal for the '<em><b>Alternate Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__ALTERNATE_MASS_T = eINSTANCE.getHold_AlternateMassT();

		/**
		 * The meta object literal for the '<em><b>Block Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__BLOCK_MASS_T = eINSTANCE.getHold_BlockMassT();

		/**
		 * The meta object literal for the '<em><b>Empty In Alternate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__EMPTY_IN_ALTERNATE = eINSTANCE.getHold_EmptyInAlternate();

		/**
		 * The meta object literal for the '<em><b>Ballast Hold</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__BALLAST_HOLD = eINSTANCE.getHold_BallastHold();

		/**
		 * The meta object literal for the '<em><b>Cargo Density TPer M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__CARGO_DENSITY_TPER_M3 = eINSTANCE.getHold_CargoDensityTPerM3();

		/**
		 * The meta object literal for the '<em><b>Repose Angle Deg</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__REPOSE_ANGLE_DEG = eINSTANCE.getHold_ReposeAngleDeg();

		/**
		 * The meta object literal for the '<em><b>Hatch Length M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__HATCH_LENGTH_M = eINSTANCE.getHold_HatchLengthM();

		/**
		 * The meta object literal for the '<em><b>Coaming Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD__COAMING_HEIGHT_M = eINSTANCE.getHold_CoamingHeightM();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.TransverseStructureImpl <em>Transverse Structure</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.TransverseStructureImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTransverseStructure()
		 * @generated
		 */
		EClass TRANSVERSE_STRUCTURE = eINSTANCE.getTransverseStructure();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRANSVERSE_STRUCTURE__MATERIAL = eINSTANCE.getTransverseStructure_Material();

		/**
		 * The meta object literal for the '<em><b>Corrosion Addition Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM = eINSTANCE.getTransverseStructure_CorrosionAdditionMm();

		/**
		 * The meta object literal for the '<em><b>Floor Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM = eINSTANCE.getTransverseStructure_FloorThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Web Frame Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM = eINSTANCE.getTransverseStructure_WebFrameThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Web Frame Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M = eINSTANCE.getTransverseStructure_WebFrameDepthM();

		/**
		 * The meta object literal for the '<em><b>Side Frame Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE = eINSTANCE.getTransverseStructure_SideFrameProfile();

		/**
		 * The meta object literal for the '<em><b>Bulkhead Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM = eINSTANCE.getTransverseStructure_BulkheadThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Corrugation Spacing M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M = eINSTANCE.getTransverseStructure_CorrugationSpacingM();

		/**
		 * The meta object literal for the '<em><b>Corrugation Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M = eINSTANCE.getTransverseStructure_CorrugationDepthM();

		/**
		 * The meta object literal for the '<em><b>Lower Stool Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M = eINSTANCE.getTransverseStructure_LowerStoolHeightM();

		/**
		 * The meta object literal for the '<em><b>Lower Stool Base Width M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M = eINSTANCE.getTransverseStructure_LowerStoolBaseWidthM();

		/**
		 * The meta object literal for the '<em><b>Lower Stool Top Width M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M = eINSTANCE.getTransverseStructure_LowerStoolTopWidthM();

		/**
		 * The meta object literal for the '<em><b>Upper Stool Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M = eINSTANCE.getTransverseStructure_UpperStoolHeightM();

		/**
		 * The meta object literal for the '<em><b>Upper Stool Width M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M = eINSTANCE.getTransverseStructure_UpperStoolWidthM();

		/**
		 * The meta object literal for the '<em><b>Stool Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM = eINSTANCE.getTransverseStructure_StoolThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Cross Deck Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM = eINSTANCE.getTransverseStructure_CrossDeckThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Bulkhead Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__BULKHEAD_KIND = eINSTANCE.getTransverseStructure_BulkheadKind();

		/**
		 * The meta object literal for the '<em><b>Corrugation Flange M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M = eINSTANCE.getTransverseStructure_CorrugationFlangeM();

		/**
		 * The meta object literal for the '<em><b>Bulkhead Stiffener Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE = eINSTANCE.getTransverseStructure_BulkheadStiffenerProfile();

		/**
		 * The meta object literal for the '<em><b>Stringer Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__STRINGER_COUNT = eINSTANCE.getTransverseStructure_StringerCount();

		/**
		 * The meta object literal for the '<em><b>Stringer Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M = eINSTANCE.getTransverseStructure_StringerDepthM();

		/**
		 * The meta object literal for the '<em><b>Stringer Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM = eINSTANCE.getTransverseStructure_StringerThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Stringer Face Plate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE = eINSTANCE.getTransverseStructure_StringerFacePlate();

		/**
		 * The meta object literal for the '<em><b>Upper Stool Bottom Width M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M = eINSTANCE.getTransverseStructure_UpperStoolBottomWidthM();

		/**
		 * The meta object literal for the '<em><b>Shelf Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM = eINSTANCE.getTransverseStructure_ShelfThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Diaphragm Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM = eINSTANCE.getTransverseStructure_DiaphragmThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Stool Stiffener Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE = eINSTANCE.getTransverseStructure_StoolStiffenerProfile();

		/**
		 * The meta object literal for the '<em><b>Tank Web Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M = eINSTANCE.getTransverseStructure_TankWebDepthM();

		/**
		 * The meta object literal for the '<em><b>Web Face Plate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__WEB_FACE_PLATE = eINSTANCE.getTransverseStructure_WebFacePlate();

		/**
		 * The meta object literal for the '<em><b>Web Stiffener Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE = eINSTANCE.getTransverseStructure_WebStiffenerProfile();

		/**
		 * The meta object literal for the '<em><b>Frame Bracket Length M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M = eINSTANCE.getTransverseStructure_FrameBracketLengthM();

		/**
		 * The meta object literal for the '<em><b>Frame Bracket Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M = eINSTANCE.getTransverseStructure_FrameBracketDepthM();

		/**
		 * The meta object literal for the '<em><b>Frame Bracket Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM = eINSTANCE.getTransverseStructure_FrameBracketThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Cross Tie Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M = eINSTANCE.getTransverseStructure_CrossTieHeightM();

		/**
		 * The meta object literal for the '<em><b>Cross Tie Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M = eINSTANCE.getTransverseStructure_CrossTieDepthM();

		/**
		 * The meta object literal for the '<em><b>Cross Tie Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM = eINSTANCE.getTransverseStructure_CrossTieThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Hatch End Beam Depth M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M = eINSTANCE.getTransverseStructure_HatchEndBeamDepthM();

		/**
		 * The meta object literal for the '<em><b>Hatch End Beam Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM = eINSTANCE.getTransverseStructure_HatchEndBeamThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Coaming Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM = eINSTANCE.getTransverseStructure_CoamingThicknessMm();

		/**
		 * The meta object literal for the '<em><b>Cross Deck Beam Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE = eINSTANCE.getTransverseStructure_CrossDeckBeamProfile();

		/**
		 * The meta object literal for the '<em><b>Cross Deck Girder Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE = eINSTANCE.getTransverseStructure_CrossDeckGirderProfile();

		/**
		 * The meta object literal for the '<em><b>Manhole Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M = eINSTANCE.getTransverseStructure_ManholeHeightM();

		/**
		 * The meta object literal for the '<em><b>Manhole Clearance M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M = eINSTANCE.getTransverseStructure_ManholeClearanceM();

		/**
		 * The meta object literal for the '<em><b>Reinforcements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRANSVERSE_STRUCTURE__REINFORCEMENTS = eINSTANCE.getTransverseStructure_Reinforcements();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.ReinforcementImpl <em>Reinforcement</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.ReinforcementImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getReinforcement()
		 * @generated
		 */
		EClass REINFORCEMENT = eINSTANCE.getReinforcement();

		/**
		 * The meta object literal for the '<em><b>Member</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REINFORCEMENT__MEMBER = eINSTANCE.getReinforcement_Member();

		/**
		 * The meta object literal for the '<em><b>Length M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REINFORCEMENT__LENGTH_M = eINSTANCE.getReinforcement_LengthM();

		/**
		 * The meta object literal for the '<em><b>Added Thickness Mm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REINFORCEMENT__ADDED_THICKNESS_MM = eINSTANCE.getReinforcement_AddedThicknessMm();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.StillWaterLimitsImpl <em>Still Water Limits</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.StillWaterLimitsImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getStillWaterLimits()
		 * @generated
		 */
		EClass STILL_WATER_LIMITS = eINSTANCE.getStillWaterLimits();

		/**
		 * The meta object literal for the '<em><b>Condition</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STILL_WATER_LIMITS__CONDITION = eINSTANCE.getStillWaterLimits_Condition();

		/**
		 * The meta object literal for the '<em><b>Stations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STILL_WATER_LIMITS__STATIONS = eINSTANCE.getStillWaterLimits_Stations();

		/**
		 * The meta object literal for the '<em><b>Invented</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STILL_WATER_LIMITS__INVENTED = eINSTANCE.getStillWaterLimits_Invented();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.LimitStationImpl <em>Limit Station</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.LimitStationImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLimitStation()
		 * @generated
		 */
		EClass LIMIT_STATION = eINSTANCE.getLimitStation();

		/**
		 * The meta object literal for the '<em><b>XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT_STATION__XM = eINSTANCE.getLimitStation_XM();

		/**
		 * The meta object literal for the '<em><b>Hogging KNm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT_STATION__HOGGING_KNM = eINSTANCE.getLimitStation_HoggingKNm();

		/**
		 * The meta object literal for the '<em><b>Sagging KNm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT_STATION__SAGGING_KNM = eINSTANCE.getLimitStation_SaggingKNm();

		/**
		 * The meta object literal for the '<em><b>Positive Shear KN</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT_STATION__POSITIVE_SHEAR_KN = eINSTANCE.getLimitStation_PositiveShearKN();

		/**
		 * The meta object literal for the '<em><b>Negative Shear KN</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT_STATION__NEGATIVE_SHEAR_KN = eINSTANCE.getLimitStation_NegativeShearKN();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.LoadingConditionImpl <em>Loading Condition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.LoadingConditionImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLoadingCondition()
		 * @generated
		 */
		EClass LOADING_CONDITION = eINSTANCE.getLoadingCondition();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__NAME = eINSTANCE.getLoadingCondition_Name();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__KIND = eINSTANCE.getLoadingCondition_Kind();

		/**
		 * The meta object literal for the '<em><b>Condition</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__CONDITION = eINSTANCE.getLoadingCondition_Condition();

		/**
		 * The meta object literal for the '<em><b>Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__DRAUGHT_M = eINSTANCE.getLoadingCondition_DraughtM();

		/**
		 * The meta object literal for the '<em><b>Metacentric Height M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__METACENTRIC_HEIGHT_M = eINSTANCE.getLoadingCondition_MetacentricHeightM();

		/**
		 * The meta object literal for the '<em><b>Roll Radius M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__ROLL_RADIUS_M = eINSTANCE.getLoadingCondition_RollRadiusM();

		/**
		 * The meta object literal for the '<em><b>Still Water Moment KNm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOADING_CONDITION__STILL_WATER_MOMENT_KNM = eINSTANCE.getLoadingCondition_StillWaterMomentKNm();

		/**
		 * The meta object literal for the '<em><b>Hold Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOADING_CONDITION__HOLD_LOADS = eINSTANCE.getLoadingCondition_HoldLoads();

		/**
		 * The meta object literal for the '<em><b>Tank Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOADING_CONDITION__TANK_LOADS = eINSTANCE.getLoadingCondition_TankLoads();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.HoldLoadImpl <em>Hold Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.HoldLoadImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHoldLoad()
		 * @generated
		 */
		EClass HOLD_LOAD = eINSTANCE.getHoldLoad();

		/**
		 * The meta object literal for the '<em><b>Hold</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference HOLD_LOAD__HOLD = eINSTANCE.getHoldLoad_Hold();

		/**
		 * The meta object literal for the '<em><b>Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__MASS_T = eINSTANCE.getHoldLoad_MassT();

		/**
		 * The meta object literal for the '<em><b>Density TPer M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__DENSITY_TPER_M3 = eINSTANCE.getHoldLoad_DensityTPerM3();

		/**
		 * The meta object literal for the '<em><b>Double Bottom Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__DOUBLE_BOTTOM_MASS_T = eINSTANCE.getHoldLoad_DoubleBottomMassT();

		/**
		 * The meta object literal for the '<em><b>Flood Water T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__FLOOD_WATER_T = eINSTANCE.getHoldLoad_FloodWaterT();

		/**
		 * The meta object literal for the '<em><b>Draught M</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__DRAUGHT_M = eINSTANCE.getHoldLoad_DraughtM();

		/**
		 * The meta object literal for the '<em><b>Aft Shear KN</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__AFT_SHEAR_KN = eINSTANCE.getHoldLoad_AftShearKN();

		/**
		 * The meta object literal for the '<em><b>Fore Shear KN</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__FORE_SHEAR_KN = eINSTANCE.getHoldLoad_ForeShearKN();

		/**
		 * The meta object literal for the '<em><b>Filling Percent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__FILLING_PERCENT = eINSTANCE.getHoldLoad_FillingPercent();

		/**
		 * The meta object literal for the '<em><b>Permeability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLD_LOAD__PERMEABILITY = eINSTANCE.getHoldLoad_Permeability();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.HullFormImpl <em>Hull Form</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.HullFormImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHullForm()
		 * @generated
		 */
		EClass HULL_FORM = eINSTANCE.getHullForm();

		/**
		 * The meta object literal for the '<em><b>Buoyancy Centre XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HULL_FORM__BUOYANCY_CENTRE_XM = eINSTANCE.getHullForm_BuoyancyCentreXM();

		/**
		 * The meta object literal for the '<em><b>Stations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference HULL_FORM__STATIONS = eINSTANCE.getHullForm_Stations();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.HullStationImpl <em>Hull Station</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.HullStationImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getHullStation()
		 * @generated
		 */
		EClass HULL_STATION = eINSTANCE.getHullStation();

		/**
		 * The meta object literal for the '<em><b>XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HULL_STATION__XM = eINSTANCE.getHullStation_XM();

		/**
		 * The meta object literal for the '<em><b>Heights M</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HULL_STATION__HEIGHTS_M = eINSTANCE.getHullStation_HeightsM();

		/**
		 * The meta object literal for the '<em><b>Half Breadths M</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HULL_STATION__HALF_BREADTHS_M = eINSTANCE.getHullStation_HalfBreadthsM();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.WeightImpl <em>Weight</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.WeightImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getWeight()
		 * @generated
		 */
		EClass WEIGHT = eINSTANCE.getWeight();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEIGHT__NAME = eINSTANCE.getWeight_Name();

		/**
		 * The meta object literal for the '<em><b>Aft XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEIGHT__AFT_XM = eINSTANCE.getWeight_AftXM();

		/**
		 * The meta object literal for the '<em><b>Fore XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEIGHT__FORE_XM = eINSTANCE.getWeight_ForeXM();

		/**
		 * The meta object literal for the '<em><b>Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEIGHT__MASS_T = eINSTANCE.getWeight_MassT();

		/**
		 * The meta object literal for the '<em><b>Centre XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEIGHT__CENTRE_XM = eINSTANCE.getWeight_CentreXM();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.TankImpl <em>Tank</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.TankImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTank()
		 * @generated
		 */
		EClass TANK = eINSTANCE.getTank();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__NAME = eINSTANCE.getTank_Name();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__KIND = eINSTANCE.getTank_Kind();

		/**
		 * The meta object literal for the '<em><b>Aft XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__AFT_XM = eINSTANCE.getTank_AftXM();

		/**
		 * The meta object literal for the '<em><b>Fore XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__FORE_XM = eINSTANCE.getTank_ForeXM();

		/**
		 * The meta object literal for the '<em><b>Volume M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__VOLUME_M3 = eINSTANCE.getTank_VolumeM3();

		/**
		 * The meta object literal for the '<em><b>Density TPer M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__DENSITY_TPER_M3 = eINSTANCE.getTank_DensityTPerM3();

		/**
		 * The meta object literal for the '<em><b>Centre XM</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__CENTRE_XM = eINSTANCE.getTank_CentreXM();

		/**
		 * The meta object literal for the '<em><b>Double Bottom Volume M3</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK__DOUBLE_BOTTOM_VOLUME_M3 = eINSTANCE.getTank_DoubleBottomVolumeM3();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.impl.TankLoadImpl <em>Tank Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.impl.TankLoadImpl
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTankLoad()
		 * @generated
		 */
		EClass TANK_LOAD = eINSTANCE.getTankLoad();

		/**
		 * The meta object literal for the '<em><b>Tank</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TANK_LOAD__TANK = eINSTANCE.getTankLoad_Tank();

		/**
		 * The meta object literal for the '<em><b>Mass T</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK_LOAD__MASS_T = eINSTANCE.getTankLoad_MassT();

		/**
		 * The meta object literal for the '<em><b>Filling Percent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TANK_LOAD__FILLING_PERCENT = eINSTANCE.getTankLoad_FillingPercent();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.ShipType <em>Type</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.ShipType
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getShipType()
		 * @generated
		 */
		EEnum SHIP_TYPE = eINSTANCE.getShipType();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.CheckScope <em>Check Scope</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.CheckScope
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getCheckScope()
		 * @generated
		 */
		EEnum CHECK_SCOPE = eINSTANCE.getCheckScope();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.FeLoads <em>Fe Loads</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.FeLoads
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getFeLoads()
		 * @generated
		 */
		EEnum FE_LOADS = eINSTANCE.getFeLoads();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.BulkheadKind <em>Bulkhead Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.BulkheadKind
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getBulkheadKind()
		 * @generated
		 */
		EEnum BULKHEAD_KIND = eINSTANCE.getBulkheadKind();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.BulkNotation <em>Bulk Notation</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.BulkNotation
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getBulkNotation()
		 * @generated
		 */
		EEnum BULK_NOTATION = eINSTANCE.getBulkNotation();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.FreeboardType <em>Freeboard Type</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.FreeboardType
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getFreeboardType()
		 * @generated
		 */
		EEnum FREEBOARD_TYPE = eINSTANCE.getFreeboardType();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.TorsionalFormChoice <em>Torsional Form Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.TorsionalFormChoice
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTorsionalFormChoice()
		 * @generated
		 */
		EEnum TORSIONAL_FORM_CHOICE = eINSTANCE.getTorsionalFormChoice();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.MixedSteelChoice <em>Mixed Steel Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.MixedSteelChoice
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMixedSteelChoice()
		 * @generated
		 */
		EEnum MIXED_STEEL_CHOICE = eINSTANCE.getMixedSteelChoice();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.MeshingOverride <em>Meshing Override</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.MeshingOverride
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getMeshingOverride()
		 * @generated
		 */
		EEnum MESHING_OVERRIDE = eINSTANCE.getMeshingOverride();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.Side <em>Side</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.Side
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getSide()
		 * @generated
		 */
		EEnum SIDE = eINSTANCE.getSide();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.OpeningShape <em>Opening Shape</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.OpeningShape
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getOpeningShape()
		 * @generated
		 */
		EEnum OPENING_SHAPE = eINSTANCE.getOpeningShape();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.CompartmentKind <em>Compartment Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.CompartmentKind
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getCompartmentKind()
		 * @generated
		 */
		EEnum COMPARTMENT_KIND = eINSTANCE.getCompartmentKind();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.LimitCondition <em>Limit Condition</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.LimitCondition
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLimitCondition()
		 * @generated
		 */
		EEnum LIMIT_CONDITION = eINSTANCE.getLimitCondition();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.LoadingKind <em>Loading Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.LoadingKind
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getLoadingKind()
		 * @generated
		 */
		EEnum LOADING_KIND = eINSTANCE.getLoadingKind();

		/**
		 * The meta object literal for the '{@link org.hogsag.model.ship.TankKind <em>Tank Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.ship.TankKind
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getTankKind()
		 * @generated
		 */
		EEnum TANK_KIND = eINSTANCE.getTankKind();

		/**
		 * The meta object literal for the '<em>Profile</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.hogsag.model.profile.Profile
		 * @see org.hogsag.model.ship.impl.ShipPackageImpl#getProfile()
		 * @generated
		 */
		EDataType PROFILE = eINSTANCE.getProfile();

	}

} //ShipPackage
