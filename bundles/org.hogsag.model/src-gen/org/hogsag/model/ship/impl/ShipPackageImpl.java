/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EValidator;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.hogsag.model.profile.Profile;

import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.BulkheadKind;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.FreeboardType;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.HullStation;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.MixedSteelChoice;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.OpeningShape;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Reinforcement;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.model.ship.Strake;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankKind;
import org.hogsag.model.ship.TankLoad;
import org.hogsag.model.ship.TorsionalFormChoice;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.model.ship.Vertex;
import org.hogsag.model.ship.Weight;

import org.hogsag.model.ship.util.ShipValidator;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class ShipPackageImpl extends EPackageImpl implements ShipPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shipEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass editionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass particularsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass materialEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sectionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass memberEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass plateEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass strakeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stiffenerRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass openingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass meshingSettingsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass compartmentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass damageEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass vertexEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass holdEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass transverseStructureEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reinforcementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stillWaterLimitsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass limitStationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass loadingConditionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass holdLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass hullFormEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass hullStationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass weightEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tankEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tankLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum shipTypeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum checkScopeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum feLoadsEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum bulkheadKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum bulkNotationEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum freeboardTypeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum torsionalFormChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum mixedSteelChoiceEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum meshingOverrideEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum sideEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum openingShapeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum compartmentKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum limitConditionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum loadingKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum tankKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType profileEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.hogsag.model.ship.ShipPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private ShipPackageImpl() {
		super(eNS_URI, ShipFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link ShipPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static ShipPackage init() {
		if (isInited) return (ShipPackage)EPackage.Registry.INSTANCE.getEPackage(ShipPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredShipPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		ShipPackageImpl theShipPackage = registeredShipPackage instanceof ShipPackageImpl ? (ShipPackageImpl)registeredShipPackage : new ShipPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theShipPackage.createPackageContents();

		// Initialize created meta-data
		theShipPackage.initializePackageContents();

		// Register package validator
		EValidator.Registry.INSTANCE.put
			(theShipPackage,
			 new EValidator.Descriptor() {
				 @Override
				 public EValidator getEValidator() {
					 return ShipValidator.INSTANCE;
				 }
			 });

		// Mark meta-data to indicate it can't be changed
		theShipPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(ShipPackage.eNS_URI, theShipPackage);
		return theShipPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getShip() {
		return shipEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShip_FormatVersion() {
		return (EAttribute)shipEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShip_Name() {
		return (EAttribute)shipEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShip_Description() {
		return (EAttribute)shipEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShip_RuleSet() {
		return (EAttribute)shipEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Edition() {
		return (EReference)shipEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Particulars() {
		return (EReference)shipEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Materials() {
		return (EReference)shipEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Sections() {
		return (EReference)shipEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Holds() {
		return (EReference)shipEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_TransverseStructure() {
		return (EReference)shipEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_StillWaterLimits() {
		return (EReference)shipEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_LoadingConditions() {
		return (EReference)shipEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShip_CheckScope() {
		return (EAttribute)shipEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShip_FeLoads() {
		return (EAttribute)shipEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_HullForm() {
		return (EReference)shipEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Weights() {
		return (EReference)shipEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShip_Tanks() {
		return (EReference)shipEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EOperation getShip__Validate__DiagnosticChain_Map() {
		return shipEClass.getEOperations().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEdition() {
		return editionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEdition_TorsionalForm() {
		return (EAttribute)editionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEdition_HeadingFactor() {
		return (EAttribute)editionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getParticulars() {
		return particularsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_ShipType() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_RuleLengthM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BreadthM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_DepthM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_ScantlingDraughtM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BlockCoefficient() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_SpeedKnots() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_DeadweightT() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_DoubleSide() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BilgeKeel() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BulkNotation() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_NoMultiport() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BlockLoading() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_FreeboardLengthM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_FreeboardType() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_NormalBallastDraughtM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_DeepestBallastDraughtM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_HeavyBallastDraughtM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_ForeBallastDraughtM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_WaterplaneCoefficient() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BowDeckAreaM2() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BowWaterplaneAreaM2() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParticulars_BowHeightM() {
		return (EAttribute)particularsEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMaterial() {
		return materialEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Name() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_YieldMpa() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSection() {
		return sectionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSection_Ship() {
		return (EReference)sectionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSection_Name() {
		return (EAttribute)sectionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSection_XM() {
		return (EAttribute)sectionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSection_Symmetric() {
		return (EAttribute)sectionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSection_Plates() {
		return (EReference)sectionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSection_Compartments() {
		return (EReference)sectionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSection_Damages() {
		return (EReference)sectionEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSection_Meshing() {
		return (EReference)sectionEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EOperation getSection__Validate__DiagnosticChain_Map() {
		return sectionEClass.getEOperations().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMember() {
		return memberEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMember_Name() {
		return (EAttribute)memberEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMember_MeshingOverride() {
		return (EAttribute)memberEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EOperation getMember__Validate__DiagnosticChain_Map() {
		return memberEClass.getEOperations().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlate() {
		return plateEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlate_Section() {
		return (EReference)plateEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Y1M() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Z1M() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Y2M() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Z2M() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_RadiusM() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_SpanM() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_FrameSpacingM() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlate_Strakes() {
		return (EReference)plateEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlate_StiffenerRows() {
		return (EReference)plateEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlate_Openings() {
		return (EReference)plateEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStrake() {
		return strakeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStrake_Plate() {
		return (EReference)strakeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStrake_WidthM() {
		return (EAttribute)strakeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStrake_ThicknessMm() {
		return (EAttribute)strakeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStrake_Material() {
		return (EReference)strakeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStrake_CorrosionAdditionMm() {
		return (EAttribute)strakeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStrake_VoluntaryAdditionMm() {
		return (EAttribute)strakeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStiffenerRow() {
		return stiffenerRowEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStiffenerRow_Plate() {
		return (EReference)stiffenerRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStiffenerRow_Profile() {
		return (EAttribute)stiffenerRowEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStiffenerRow_PositionsM() {
		return (EAttribute)stiffenerRowEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStiffenerRow_Side() {
		return (EAttribute)stiffenerRowEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStiffenerRow_Material() {
		return (EReference)stiffenerRowEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStiffenerRow_CorrosionAdditionMm() {
		return (EAttribute)stiffenerRowEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStiffenerRow_Sniped() {
		return (EAttribute)stiffenerRowEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStiffenerRow_TrippingSpanM() {
		return (EAttribute)stiffenerRowEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getOpening() {
		return openingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOpening_Plate() {
		return (EReference)openingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpening_Name() {
		return (EAttribute)openingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpening_CentreM() {
		return (EAttribute)openingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpening_BreadthM() {
		return (EAttribute)openingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpening_LengthM() {
		return (EAttribute)openingEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpening_Shape() {
		return (EAttribute)openingEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMeshingSettings() {
		return meshingSettingsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshingSettings_KnuckleAngleDeg() {
		return (EAttribute)meshingSettingsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshingSettings_HardCornerThicknesses() {
		return (EAttribute)meshingSettingsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshingSettings_HardCornerSpacingShare() {
		return (EAttribute)meshingSettingsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshingSettings_StripWidthM() {
		return (EAttribute)meshingSettingsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshingSettings_JoinToleranceMm() {
		return (EAttribute)meshingSettingsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshingSettings_MixedSteelMethod() {
		return (EAttribute)meshingSettingsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCompartment() {
		return compartmentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCompartment_Section() {
		return (EReference)compartmentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_Name() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_Kind() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_YM() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_ZM() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_DensityTPerM3() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_AirPipeHeightM() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_ReliefPressureBar() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_Heated() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompartment_WoodenCeiling() {
		return (EAttribute)compartmentEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDamage() {
		return damageEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDamage_Section() {
		return (EReference)damageEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDamage_Name() {
		return (EAttribute)damageEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDamage_HeelDeg() {
		return (EAttribute)damageEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDamage_Outline() {
		return (EReference)damageEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getVertex() {
		return vertexEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVertex_YM() {
		return (EAttribute)vertexEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVertex_ZM() {
		return (EAttribute)vertexEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHold() {
		return holdEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getHold_Ship() {
		return (EReference)holdEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_Name() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_AftXM() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_ForeXM() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getHold_Section() {
		return (EReference)holdEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_VolumeM3() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_CoamingVolumeM3() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_HomogeneousMassT() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_AlternateMassT() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_BlockMassT() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_EmptyInAlternate() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_BallastHold() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_CargoDensityTPerM3() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_ReposeAngleDeg() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_HatchLengthM() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHold_CoamingHeightM() {
		return (EAttribute)holdEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTransverseStructure() {
		return transverseStructureEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTransverseStructure_Material() {
		return (EReference)transverseStructureEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CorrosionAdditionMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_FloorThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_WebFrameThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_WebFrameDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_SideFrameProfile() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_BulkheadThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CorrugationSpacingM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CorrugationDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_LowerStoolHeightM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_LowerStoolBaseWidthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_LowerStoolTopWidthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_UpperStoolHeightM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_UpperStoolWidthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_StoolThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CrossDeckThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_BulkheadKind() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CorrugationFlangeM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_BulkheadStiffenerProfile() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_StringerCount() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_StringerDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_StringerThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_StringerFacePlate() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_UpperStoolBottomWidthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(23);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_ShelfThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(24);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_DiaphragmThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(25);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_StoolStiffenerProfile() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(26);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_TankWebDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(27);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_WebFacePlate() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(28);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_WebStiffenerProfile() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(29);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_FrameBracketLengthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(30);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_FrameBracketDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(31);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_FrameBracketThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(32);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CrossTieHeightM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(33);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CrossTieDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(34);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CrossTieThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(35);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_HatchEndBeamDepthM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(36);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_HatchEndBeamThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(37);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CoamingThicknessMm() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(38);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CrossDeckBeamProfile() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(39);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_CrossDeckGirderProfile() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(40);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_ManholeHeightM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(41);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransverseStructure_ManholeClearanceM() {
		return (EAttribute)transverseStructureEClass.getEStructuralFeatures().get(42);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTransverseStructure_Reinforcements() {
		return (EReference)transverseStructureEClass.getEStructuralFeatures().get(43);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReinforcement() {
		return reinforcementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReinforcement_Member() {
		return (EAttribute)reinforcementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReinforcement_LengthM() {
		return (EAttribute)reinforcementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReinforcement_AddedThicknessMm() {
		return (EAttribute)reinforcementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStillWaterLimits() {
		return stillWaterLimitsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStillWaterLimits_Condition() {
		return (EAttribute)stillWaterLimitsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStillWaterLimits_Stations() {
		return (EReference)stillWaterLimitsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStillWaterLimits_Invented() {
		return (EAttribute)stillWaterLimitsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLimitStation() {
		return limitStationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLimitStation_XM() {
		return (EAttribute)limitStationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLimitStation_HoggingKNm() {
		return (EAttribute)limitStationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLimitStation_SaggingKNm() {
		return (EAttribute)limitStationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLimitStation_PositiveShearKN() {
		return (EAttribute)limitStationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLimitStation_NegativeShearKN() {
		return (EAttribute)limitStationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLoadingCondition() {
		return loadingConditionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_Name() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_Kind() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_Condition() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_DraughtM() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_MetacentricHeightM() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_RollRadiusM() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoadingCondition_StillWaterMomentKNm() {
		return (EAttribute)loadingConditionEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadingCondition_HoldLoads() {
		return (EReference)loadingConditionEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadingCondition_TankLoads() {
		return (EReference)loadingConditionEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHoldLoad() {
		return holdLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getHoldLoad_Hold() {
		return (EReference)holdLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_MassT() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_DensityTPerM3() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_DoubleBottomMassT() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_FloodWaterT() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_DraughtM() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_AftShearKN() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_ForeShearKN() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_FillingPercent() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHoldLoad_Permeability() {
		return (EAttribute)holdLoadEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHullForm() {
		return hullFormEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHullForm_BuoyancyCentreXM() {
		return (EAttribute)hullFormEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getHullForm_Stations() {
		return (EReference)hullFormEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHullStation() {
		return hullStationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHullStation_XM() {
		return (EAttribute)hullStationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHullStation_HeightsM() {
		return (EAttribute)hullStationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHullStation_HalfBreadthsM() {
		return (EAttribute)hullStationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWeight() {
		return weightEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeight_Name() {
		return (EAttribute)weightEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeight_AftXM() {
		return (EAttribute)weightEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeight_ForeXM() {
		return (EAttribute)weightEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeight_MassT() {
		return (EAttribute)weightEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeight_CentreXM() {
		return (EAttribute)weightEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTank() {
		return tankEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_Name() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_Kind() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_AftXM() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_ForeXM() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_VolumeM3() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_DensityTPerM3() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_CentreXM() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTank_DoubleBottomVolumeM3() {
		return (EAttribute)tankEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTankLoad() {
		return tankLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTankLoad_Tank() {
		return (EReference)tankLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTankLoad_MassT() {
		return (EAttribute)tankLoadEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTankLoad_FillingPercent() {
		return (EAttribute)tankLoadEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getShipType() {
		return shipTypeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCheckScope() {
		return checkScopeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getFeLoads() {
		return feLoadsEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getBulkheadKind() {
		return bulkheadKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getBulkNotation() {
		return bulkNotationEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getFreeboardType() {
		return freeboardTypeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTorsionalFormChoice() {
		return torsionalFormChoiceEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getMixedSteelChoice() {
		return mixedSteelChoiceEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getMeshingOverride() {
		return meshingOverrideEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getSide() {
		return sideEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getOpeningShape() {
		return openingShapeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCompartmentKind() {
		return compartmentKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLimitCondition() {
		return limitConditionEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLoadingKind() {
		return loadingKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTankKind() {
		return tankKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getProfile() {
		return profileEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShipFactory getShipFactory() {
		return (ShipFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		shipEClass = createEClass(SHIP);
		createEAttribute(shipEClass, SHIP__FORMAT_VERSION);
		createEAttribute(shipEClass, SHIP__NAME);
		createEAttribute(shipEClass, SHIP__DESCRIPTION);
		createEAttribute(shipEClass, SHIP__RULE_SET);
		createEReference(shipEClass, SHIP__EDITION);
		createEReference(shipEClass, SHIP__PARTICULARS);
		createEReference(shipEClass, SHIP__MATERIALS);
		createEReference(shipEClass, SHIP__SECTIONS);
		createEReference(shipEClass, SHIP__HOLDS);
		createEReference(shipEClass, SHIP__TRANSVERSE_STRUCTURE);
		createEReference(shipEClass, SHIP__STILL_WATER_LIMITS);
		createEReference(shipEClass, SHIP__LOADING_CONDITIONS);
		createEAttribute(shipEClass, SHIP__CHECK_SCOPE);
		createEAttribute(shipEClass, SHIP__FE_LOADS);
		createEReference(shipEClass, SHIP__HULL_FORM);
		createEReference(shipEClass, SHIP__WEIGHTS);
		createEReference(shipEClass, SHIP__TANKS);
		createEOperation(shipEClass, SHIP___VALIDATE__DIAGNOSTICCHAIN_MAP);

		editionEClass = createEClass(EDITION);
		createEAttribute(editionEClass, EDITION__TORSIONAL_FORM);
		createEAttribute(editionEClass, EDITION__HEADING_FACTOR);

		particularsEClass = createEClass(PARTICULARS);
		createEAttribute(particularsEClass, PARTICULARS__SHIP_TYPE);
		createEAttribute(particularsEClass, PARTICULARS__RULE_LENGTH_M);
		createEAttribute(particularsEClass, PARTICULARS__BREADTH_M);
		createEAttribute(particularsEClass, PARTICULARS__DEPTH_M);
		createEAttribute(particularsEClass, PARTICULARS__SCANTLING_DRAUGHT_M);
		createEAttribute(particularsEClass, PARTICULARS__BLOCK_COEFFICIENT);
		createEAttribute(particularsEClass, PARTICULARS__SPEED_KNOTS);
		createEAttribute(particularsEClass, PARTICULARS__DEADWEIGHT_T);
		createEAttribute(particularsEClass, PARTICULARS__DOUBLE_SIDE);
		createEAttribute(particularsEClass, PARTICULARS__BILGE_KEEL);
		createEAttribute(particularsEClass, PARTICULARS__BULK_NOTATION);
		createEAttribute(particularsEClass, PARTICULARS__NO_MULTIPORT);
		createEAttribute(particularsEClass, PARTICULARS__BLOCK_LOADING);
		createEAttribute(particularsEClass, PARTICULARS__FREEBOARD_LENGTH_M);
		createEAttribute(particularsEClass, PARTICULARS__FREEBOARD_TYPE);
		createEAttribute(particularsEClass, PARTICULARS__NORMAL_BALLAST_DRAUGHT_M);
		createEAttribute(particularsEClass, PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M);
		createEAttribute(particularsEClass, PARTICULARS__HEAVY_BALLAST_DRAUGHT_M);
		createEAttribute(particularsEClass, PARTICULARS__FORE_BALLAST_DRAUGHT_M);
		createEAttribute(particularsEClass, PARTICULARS__WATERPLANE_COEFFICIENT);
		createEAttribute(particularsEClass, PARTICULARS__BOW_DECK_AREA_M2);
		createEAttribute(particularsEClass, PARTICULARS__BOW_WATERPLANE_AREA_M2);
		createEAttribute(particularsEClass, PARTICULARS__BOW_HEIGHT_M);

		materialEClass = createEClass(MATERIAL);
		createEAttribute(materialEClass, MATERIAL__NAME);
		createEAttribute(materialEClass, MATERIAL__YIELD_MPA);

		sectionEClass = createEClass(SECTION);
		createEReference(sectionEClass, SECTION__SHIP);
		createEAttribute(sectionEClass, SECTION__NAME);
		createEAttribute(sectionEClass, SECTION__XM);
		createEAttribute(sectionEClass, SECTION__SYMMETRIC);
		createEReference(sectionEClass, SECTION__PLATES);
		createEReference(sectionEClass, SECTION__COMPARTMENTS);
		createEReference(sectionEClass, SECTION__DAMAGES);
		createEReference(sectionEClass, SECTION__MESHING);
		createEOperation(sectionEClass, SECTION___VALIDATE__DIAGNOSTICCHAIN_MAP);

		memberEClass = createEClass(MEMBER);
		createEAttribute(memberEClass, MEMBER__NAME);
		createEAttribute(memberEClass, MEMBER__MESHING_OVERRIDE);
		createEOperation(memberEClass, MEMBER___VALIDATE__DIAGNOSTICCHAIN_MAP);

		plateEClass = createEClass(PLATE);
		createEReference(plateEClass, PLATE__SECTION);
		createEAttribute(plateEClass, PLATE__Y1_M);
		createEAttribute(plateEClass, PLATE__Z1_M);
		createEAttribute(plateEClass, PLATE__Y2_M);
		createEAttribute(plateEClass, PLATE__Z2_M);
		createEAttribute(plateEClass, PLATE__RADIUS_M);
		createEAttribute(plateEClass, PLATE__SPAN_M);
		createEAttribute(plateEClass, PLATE__FRAME_SPACING_M);
		createEReference(plateEClass, PLATE__STRAKES);
		createEReference(plateEClass, PLATE__STIFFENER_ROWS);
		createEReference(plateEClass, PLATE__OPENINGS);

		strakeEClass = createEClass(STRAKE);
		createEReference(strakeEClass, STRAKE__PLATE);
		createEAttribute(strakeEClass, STRAKE__WIDTH_M);
		createEAttribute(strakeEClass, STRAKE__THICKNESS_MM);
		createEReference(strakeEClass, STRAKE__MATERIAL);
		createEAttribute(strakeEClass, STRAKE__CORROSION_ADDITION_MM);
		createEAttribute(strakeEClass, STRAKE__VOLUNTARY_ADDITION_MM);

		stiffenerRowEClass = createEClass(STIFFENER_ROW);
		createEReference(stiffenerRowEClass, STIFFENER_ROW__PLATE);
		createEAttribute(stiffenerRowEClass, STIFFENER_ROW__PROFILE);
		createEAttribute(stiffenerRowEClass, STIFFENER_ROW__POSITIONS_M);
		createEAttribute(stiffenerRowEClass, STIFFENER_ROW__SIDE);
		createEReference(stiffenerRowEClass, STIFFENER_ROW__MATERIAL);
		createEAttribute(stiffenerRowEClass, STIFFENER_ROW__CORROSION_ADDITION_MM);
		createEAttribute(stiffenerRowEClass, STIFFENER_ROW__SNIPED);
		createEAttribute(stiffenerRowEClass, STIFFENER_ROW__TRIPPING_SPAN_M);

		openingEClass = createEClass(OPENING);
		createEReference(openingEClass, OPENING__PLATE);
		createEAttribute(openingEClass, OPENING__NAME);
		createEAttribute(openingEClass, OPENING__CENTRE_M);
		createEAttribute(openingEClass, OPENING__BREADTH_M);
		createEAttribute(openingEClass, OPENING__LENGTH_M);
		createEAttribute(openingEClass, OPENING__SHAPE);

		meshingSettingsEClass = createEClass(MESHING_SETTINGS);
		createEAttribute(meshingSettingsEClass, MESHING_SETTINGS__KNUCKLE_ANGLE_DEG);
		createEAttribute(meshingSettingsEClass, MESHING_SETTINGS__HARD_CORNER_THICKNESSES);
		createEAttribute(meshingSettingsEClass, MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE);
		createEAttribute(meshingSettingsEClass, MESHING_SETTINGS__STRIP_WIDTH_M);
		createEAttribute(meshingSettingsEClass, MESHING_SETTINGS__JOIN_TOLERANCE_MM);
		createEAttribute(meshingSettingsEClass, MESHING_SETTINGS__MIXED_STEEL_METHOD);

		compartmentEClass = createEClass(COMPARTMENT);
		createEReference(compartmentEClass, COMPARTMENT__SECTION);
		createEAttribute(compartmentEClass, COMPARTMENT__NAME);
		createEAttribute(compartmentEClass, COMPARTMENT__KIND);
		createEAttribute(compartmentEClass, COMPARTMENT__YM);
		createEAttribute(compartmentEClass, COMPARTMENT__ZM);
		createEAttribute(compartmentEClass, COMPARTMENT__DENSITY_TPER_M3);
		createEAttribute(compartmentEClass, COMPARTMENT__AIR_PIPE_HEIGHT_M);
		createEAttribute(compartmentEClass, COMPARTMENT__RELIEF_PRESSURE_BAR);
		createEAttribute(compartmentEClass, COMPARTMENT__HEATED);
		createEAttribute(compartmentEClass, COMPARTMENT__WOODEN_CEILING);

		damageEClass = createEClass(DAMAGE);
		createEReference(damageEClass, DAMAGE__SECTION);
		createEAttribute(damageEClass, DAMAGE__NAME);
		createEAttribute(damageEClass, DAMAGE__HEEL_DEG);
		createEReference(damageEClass, DAMAGE__OUTLINE);

		vertexEClass = createEClass(VERTEX);
		createEAttribute(vertexEClass, VERTEX__YM);
		createEAttribute(vertexEClass, VERTEX__ZM);

		holdEClass = createEClass(HOLD);
		createEReference(holdEClass, HOLD__SHIP);
		createEAttribute(holdEClass, HOLD__NAME);
		createEAttribute(holdEClass, HOLD__AFT_XM);
		createEAttribute(holdEClass, HOLD__FORE_XM);
		createEReference(holdEClass, HOLD__SECTION);
		createEAttribute(holdEClass, HOLD__VOLUME_M3);
		createEAttribute(holdEClass, HOLD__COAMING_VOLUME_M3);
		createEAttribute(holdEClass, HOLD__HOMOGENEOUS_MASS_T);
		createEAttribute(holdEClass, HOLD__ALTERNATE_MASS_T);
		createEAttribute(holdEClass, HOLD__BLOCK_MASS_T);
		createEAttribute(holdEClass, HOLD__EMPTY_IN_ALTERNATE);
		createEAttribute(holdEClass, HOLD__BALLAST_HOLD);
		createEAttribute(holdEClass, HOLD__CARGO_DENSITY_TPER_M3);
		createEAttribute(holdEClass, HOLD__REPOSE_ANGLE_DEG);
		createEAttribute(holdEClass, HOLD__HATCH_LENGTH_M);
		createEAttribute(holdEClass, HOLD__COAMING_HEIGHT_M);

		transverseStructureEClass = createEClass(TRANSVERSE_STRUCTURE);
		createEReference(transverseStructureEClass, TRANSVERSE_STRUCTURE__MATERIAL);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__BULKHEAD_KIND);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__STRINGER_COUNT);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__WEB_FACE_PLATE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M);
		createEAttribute(transverseStructureEClass, TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M);
		createEReference(transverseStructureEClass, TRANSVERSE_STRUCTURE__REINFORCEMENTS);

		reinforcementEClass = createEClass(REINFORCEMENT);
		createEAttribute(reinforcementEClass, REINFORCEMENT__MEMBER);
		createEAttribute(reinforcementEClass, REINFORCEMENT__LENGTH_M);
		createEAttribute(reinforcementEClass, REINFORCEMENT__ADDED_THICKNESS_MM);

		stillWaterLimitsEClass = createEClass(STILL_WATER_LIMITS);
		createEAttribute(stillWaterLimitsEClass, STILL_WATER_LIMITS__CONDITION);
		createEReference(stillWaterLimitsEClass, STILL_WATER_LIMITS__STATIONS);
		createEAttribute(stillWaterLimitsEClass, STILL_WATER_LIMITS__INVENTED);

		limitStationEClass = createEClass(LIMIT_STATION);
		createEAttribute(limitStationEClass, LIMIT_STATION__XM);
		createEAttribute(limitStationEClass, LIMIT_STATION__HOGGING_KNM);
		createEAttribute(limitStationEClass, LIMIT_STATION__SAGGING_KNM);
		createEAttribute(limitStationEClass, LIMIT_STATION__POSITIVE_SHEAR_KN);
		createEAttribute(limitStationEClass, LIMIT_STATION__NEGATIVE_SHEAR_KN);

		loadingConditionEClass = createEClass(LOADING_CONDITION);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__NAME);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__KIND);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__CONDITION);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__DRAUGHT_M);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__METACENTRIC_HEIGHT_M);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__ROLL_RADIUS_M);
		createEAttribute(loadingConditionEClass, LOADING_CONDITION__STILL_WATER_MOMENT_KNM);
		createEReference(loadingConditionEClass, LOADING_CONDITION__HOLD_LOADS);
		createEReference(loadingConditionEClass, LOADING_CONDITION__TANK_LOADS);

		holdLoadEClass = createEClass(HOLD_LOAD);
		createEReference(holdLoadEClass, HOLD_LOAD__HOLD);
		createEAttribute(holdLoadEClass, HOLD_LOAD__MASS_T);
		createEAttribute(holdLoadEClass, HOLD_LOAD__DENSITY_TPER_M3);
		createEAttribute(holdLoadEClass, HOLD_LOAD__DOUBLE_BOTTOM_MASS_T);
		createEAttribute(holdLoadEClass, HOLD_LOAD__FLOOD_WATER_T);
		createEAttribute(holdLoadEClass, HOLD_LOAD__DRAUGHT_M);
		createEAttribute(holdLoadEClass, HOLD_LOAD__AFT_SHEAR_KN);
		createEAttribute(holdLoadEClass, HOLD_LOAD__FORE_SHEAR_KN);
		createEAttribute(holdLoadEClass, HOLD_LOAD__FILLING_PERCENT);
		createEAttribute(holdLoadEClass, HOLD_LOAD__PERMEABILITY);

		hullFormEClass = createEClass(HULL_FORM);
		createEAttribute(hullFormEClass, HULL_FORM__BUOYANCY_CENTRE_XM);
		createEReference(hullFormEClass, HULL_FORM__STATIONS);

		hullStationEClass = createEClass(HULL_STATION);
		createEAttribute(hullStationEClass, HULL_STATION__XM);
		createEAttribute(hullStationEClass, HULL_STATION__HEIGHTS_M);
		createEAttribute(hullStationEClass, HULL_STATION__HALF_BREADTHS_M);

		weightEClass = createEClass(WEIGHT);
		createEAttribute(weightEClass, WEIGHT__NAME);
		createEAttribute(weightEClass, WEIGHT__AFT_XM);
		createEAttribute(weightEClass, WEIGHT__FORE_XM);
		createEAttribute(weightEClass, WEIGHT__MASS_T);
		createEAttribute(weightEClass, WEIGHT__CENTRE_XM);

		tankEClass = createEClass(TANK);
		createEAttribute(tankEClass, TANK__NAME);
		createEAttribute(tankEClass, TANK__KIND);
		createEAttribute(tankEClass, TANK__AFT_XM);
		createEAttribute(tankEClass, TANK__FORE_XM);
		createEAttribute(tankEClass, TANK__VOLUME_M3);
		createEAttribute(tankEClass, TANK__DENSITY_TPER_M3);
		createEAttribute(tankEClass, TANK__CENTRE_XM);
		createEAttribute(tankEClass, TANK__DOUBLE_BOTTOM_VOLUME_M3);

		tankLoadEClass = createEClass(TANK_LOAD);
		createEReference(tankLoadEClass, TANK_LOAD__TANK);
		createEAttribute(tankLoadEClass, TANK_LOAD__MASS_T);
		createEAttribute(tankLoadEClass, TANK_LOAD__FILLING_PERCENT);

		// Create enums
		shipTypeEEnum = createEEnum(SHIP_TYPE);
		checkScopeEEnum = createEEnum(CHECK_SCOPE);
		feLoadsEEnum = createEEnum(FE_LOADS);
		bulkheadKindEEnum = createEEnum(BULKHEAD_KIND);
		bulkNotationEEnum = createEEnum(BULK_NOTATION);
		freeboardTypeEEnum = createEEnum(FREEBOARD_TYPE);
		torsionalFormChoiceEEnum = createEEnum(TORSIONAL_FORM_CHOICE);
		mixedSteelChoiceEEnum = createEEnum(MIXED_STEEL_CHOICE);
		meshingOverrideEEnum = createEEnum(MESHING_OVERRIDE);
		sideEEnum = createEEnum(SIDE);
		openingShapeEEnum = createEEnum(OPENING_SHAPE);
		compartmentKindEEnum = createEEnum(COMPARTMENT_KIND);
		limitConditionEEnum = createEEnum(LIMIT_CONDITION);
		loadingKindEEnum = createEEnum(LOADING_KIND);
		tankKindEEnum = createEEnum(TANK_KIND);

		// Create data types
		profileEDataType = createEDataType(PROFILE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		plateEClass.getESuperTypes().add(this.getMember());
		strakeEClass.getESuperTypes().add(this.getMember());
		stiffenerRowEClass.getESuperTypes().add(this.getMember());

		// Initialize classes, features, and operations; add parameters
		initEClass(shipEClass, Ship.class, "Ship", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getShip_FormatVersion(), ecorePackage.getEInt(), "formatVersion", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShip_Name(), ecorePackage.getEString(), "name", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShip_Description(), ecorePackage.getEString(), "description", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShip_RuleSet(), ecorePackage.getEString(), "ruleSet", "CSR-H", 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Edition(), this.getEdition(), null, "edition", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Particulars(), this.getParticulars(), null, "particulars", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Materials(), this.getMaterial(), null, "materials", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Sections(), this.getSection(), this.getSection_Ship(), "sections", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Holds(), this.getHold(), this.getHold_Ship(), "holds", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_TransverseStructure(), this.getTransverseStructure(), null, "transverseStructure", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_StillWaterLimits(), this.getStillWaterLimits(), null, "stillWaterLimits", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_LoadingConditions(), this.getLoadingCondition(), null, "loadingConditions", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShip_CheckScope(), this.getCheckScope(), "checkScope", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShip_FeLoads(), this.getFeLoads(), "feLoads", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_HullForm(), this.getHullForm(), null, "hullForm", null, 0, 1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Weights(), this.getWeight(), null, "weights", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShip_Tanks(), this.getTank(), null, "tanks", null, 0, -1, Ship.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		EOperation op = initEOperation(getShip__Validate__DiagnosticChain_Map(), ecorePackage.getEBoolean(), "validate", 0, 1, IS_UNIQUE, IS_ORDERED);
		addEParameter(op, ecorePackage.getEDiagnosticChain(), "diagnostics", 0, 1, IS_UNIQUE, IS_ORDERED);
		EGenericType g1 = createEGenericType(ecorePackage.getEMap());
		EGenericType g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		addEParameter(op, g1, "context", 0, 1, IS_UNIQUE, IS_ORDERED);

		initEClass(editionEClass, Edition.class, "Edition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEdition_TorsionalForm(), this.getTorsionalFormChoice(), "torsionalForm", null, 0, 1, Edition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEdition_HeadingFactor(), ecorePackage.getEDoubleObject(), "headingFactor", null, 0, 1, Edition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(particularsEClass, Particulars.class, "Particulars", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getParticulars_ShipType(), this.getShipType(), "shipType", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_RuleLengthM(), ecorePackage.getEDouble(), "ruleLengthM", "NaN", 1, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BreadthM(), ecorePackage.getEDouble(), "breadthM", "NaN", 1, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_DepthM(), ecorePackage.getEDouble(), "depthM", "NaN", 1, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_ScantlingDraughtM(), ecorePackage.getEDouble(), "scantlingDraughtM", "NaN", 1, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BlockCoefficient(), ecorePackage.getEDouble(), "blockCoefficient", "NaN", 1, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_SpeedKnots(), ecorePackage.getEDoubleObject(), "speedKnots", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_DeadweightT(), ecorePackage.getEDoubleObject(), "deadweightT", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_DoubleSide(), ecorePackage.getEBoolean(), "doubleSide", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BilgeKeel(), ecorePackage.getEBoolean(), "bilgeKeel", "true", 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BulkNotation(), this.getBulkNotation(), "bulkNotation", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_NoMultiport(), ecorePackage.getEBoolean(), "noMultiport", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BlockLoading(), ecorePackage.getEBoolean(), "blockLoading", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_FreeboardLengthM(), ecorePackage.getEDoubleObject(), "freeboardLengthM", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_FreeboardType(), this.getFreeboardType(), "freeboardType", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_NormalBallastDraughtM(), ecorePackage.getEDoubleObject(), "normalBallastDraughtM", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_DeepestBallastDraughtM(), ecorePackage.getEDoubleObject(), "deepestBallastDraughtM", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_HeavyBallastDraughtM(), ecorePackage.getEDoubleObject(), "heavyBallastDraughtM", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_ForeBallastDraughtM(), ecorePackage.getEDoubleObject(), "foreBallastDraughtM", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_WaterplaneCoefficient(), ecorePackage.getEDoubleObject(), "waterplaneCoefficient", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BowDeckAreaM2(), ecorePackage.getEDoubleObject(), "bowDeckAreaM2", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BowWaterplaneAreaM2(), ecorePackage.getEDoubleObject(), "bowWaterplaneAreaM2", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParticulars_BowHeightM(), ecorePackage.getEDoubleObject(), "bowHeightM", null, 0, 1, Particulars.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(materialEClass, Material.class, "Material", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMaterial_Name(), ecorePackage.getEString(), "name", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_YieldMpa(), ecorePackage.getEDouble(), "yieldMpa", "NaN", 1, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sectionEClass, Section.class, "Section", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSection_Ship(), this.getShip(), this.getShip_Sections(), "ship", null, 0, 1, Section.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSection_Name(), ecorePackage.getEString(), "name", null, 0, 1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSection_XM(), ecorePackage.getEDoubleObject(), "xM", null, 0, 1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSection_Symmetric(), ecorePackage.getEBoolean(), "symmetric", null, 0, 1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSection_Plates(), this.getPlate(), this.getPlate_Section(), "plates", null, 0, -1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSection_Compartments(), this.getCompartment(), this.getCompartment_Section(), "compartments", null, 0, -1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSection_Damages(), this.getDamage(), this.getDamage_Section(), "damages", null, 0, -1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSection_Meshing(), this.getMeshingSettings(), null, "meshing", null, 0, 1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		op = initEOperation(getSection__Validate__DiagnosticChain_Map(), ecorePackage.getEBoolean(), "validate", 0, 1, IS_UNIQUE, IS_ORDERED);
		addEParameter(op, ecorePackage.getEDiagnosticChain(), "diagnostics", 0, 1, IS_UNIQUE, IS_ORDERED);
		g1 = createEGenericType(ecorePackage.getEMap());
		g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		addEParameter(op, g1, "context", 0, 1, IS_UNIQUE, IS_ORDERED);

		initEClass(memberEClass, Member.class, "Member", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMember_Name(), ecorePackage.getEString(), "name", null, 0, 1, Member.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMember_MeshingOverride(), this.getMeshingOverride(), "meshingOverride", null, 0, 1, Member.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		op = initEOperation(getMember__Validate__DiagnosticChain_Map(), ecorePackage.getEBoolean(), "validate", 0, 1, IS_UNIQUE, IS_ORDERED);
		addEParameter(op, ecorePackage.getEDiagnosticChain(), "diagnostics", 0, 1, IS_UNIQUE, IS_ORDERED);
		g1 = createEGenericType(ecorePackage.getEMap());
		g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		g2 = createEGenericType(ecorePackage.getEJavaObject());
		g1.getETypeArguments().add(g2);
		addEParameter(op, g1, "context", 0, 1, IS_UNIQUE, IS_ORDERED);

		initEClass(plateEClass, Plate.class, "Plate", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPlate_Section(), this.getSection(), this.getSection_Plates(), "section", null, 0, 1, Plate.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Y1M(), ecorePackage.getEDouble(), "y1M", "NaN", 1, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Z1M(), ecorePackage.getEDouble(), "z1M", "NaN", 1, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Y2M(), ecorePackage.getEDouble(), "y2M", "NaN", 1, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Z2M(), ecorePackage.getEDouble(), "z2M", "NaN", 1, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_RadiusM(), ecorePackage.getEDoubleObject(), "radiusM", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_SpanM(), ecorePackage.getEDouble(), "spanM", "NaN", 1, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_FrameSpacingM(), ecorePackage.getEDoubleObject(), "frameSpacingM", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlate_Strakes(), this.getStrake(), this.getStrake_Plate(), "strakes", null, 0, -1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlate_StiffenerRows(), this.getStiffenerRow(), this.getStiffenerRow_Plate(), "stiffenerRows", null, 0, -1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlate_Openings(), this.getOpening(), this.getOpening_Plate(), "openings", null, 0, -1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(strakeEClass, Strake.class, "Strake", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getStrake_Plate(), this.getPlate(), this.getPlate_Strakes(), "plate", null, 0, 1, Strake.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStrake_WidthM(), ecorePackage.getEDoubleObject(), "widthM", null, 0, 1, Strake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStrake_ThicknessMm(), ecorePackage.getEDouble(), "thicknessMm", "NaN", 1, 1, Strake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStrake_Material(), this.getMaterial(), null, "material", null, 0, 1, Strake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStrake_CorrosionAdditionMm(), ecorePackage.getEDoubleObject(), "corrosionAdditionMm", null, 0, 1, Strake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStrake_VoluntaryAdditionMm(), ecorePackage.getEDoubleObject(), "voluntaryAdditionMm", null, 0, 1, Strake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(stiffenerRowEClass, StiffenerRow.class, "StiffenerRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getStiffenerRow_Plate(), this.getPlate(), this.getPlate_StiffenerRows(), "plate", null, 0, 1, StiffenerRow.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStiffenerRow_Profile(), this.getProfile(), "profile", null, 0, 1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStiffenerRow_PositionsM(), ecorePackage.getEDouble(), "positionsM", null, 0, -1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStiffenerRow_Side(), this.getSide(), "side", null, 0, 1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStiffenerRow_Material(), this.getMaterial(), null, "material", null, 0, 1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStiffenerRow_CorrosionAdditionMm(), ecorePackage.getEDoubleObject(), "corrosionAdditionMm", null, 0, 1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStiffenerRow_Sniped(), ecorePackage.getEBoolean(), "sniped", null, 0, 1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStiffenerRow_TrippingSpanM(), ecorePackage.getEDoubleObject(), "trippingSpanM", null, 0, 1, StiffenerRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(openingEClass, Opening.class, "Opening", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getOpening_Plate(), this.getPlate(), this.getPlate_Openings(), "plate", null, 0, 1, Opening.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOpening_Name(), ecorePackage.getEString(), "name", null, 0, 1, Opening.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOpening_CentreM(), ecorePackage.getEDouble(), "centreM", "NaN", 1, 1, Opening.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOpening_BreadthM(), ecorePackage.getEDouble(), "breadthM", "NaN", 1, 1, Opening.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOpening_LengthM(), ecorePackage.getEDoubleObject(), "lengthM", null, 0, 1, Opening.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOpening_Shape(), this.getOpeningShape(), "shape", null, 0, 1, Opening.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(meshingSettingsEClass, MeshingSettings.class, "MeshingSettings", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeshingSettings_KnuckleAngleDeg(), ecorePackage.getEDouble(), "knuckleAngleDeg", "30", 0, 1, MeshingSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshingSettings_HardCornerThicknesses(), ecorePackage.getEDouble(), "hardCornerThicknesses", "20", 0, 1, MeshingSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshingSettings_HardCornerSpacingShare(), ecorePackage.getEDouble(), "hardCornerSpacingShare", "0.5", 0, 1, MeshingSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshingSettings_StripWidthM(), ecorePackage.getEDouble(), "stripWidthM", "0.4", 0, 1, MeshingSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshingSettings_JoinToleranceMm(), ecorePackage.getEDouble(), "joinToleranceMm", "20", 0, 1, MeshingSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshingSettings_MixedSteelMethod(), this.getMixedSteelChoice(), "mixedSteelMethod", null, 0, 1, MeshingSettings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(compartmentEClass, Compartment.class, "Compartment", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getCompartment_Section(), this.getSection(), this.getSection_Compartments(), "section", null, 0, 1, Compartment.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_Name(), ecorePackage.getEString(), "name", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_Kind(), this.getCompartmentKind(), "kind", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_YM(), ecorePackage.getEDouble(), "yM", "NaN", 1, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_ZM(), ecorePackage.getEDouble(), "zM", "NaN", 1, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_DensityTPerM3(), ecorePackage.getEDoubleObject(), "densityTPerM3", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_AirPipeHeightM(), ecorePackage.getEDoubleObject(), "airPipeHeightM", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_ReliefPressureBar(), ecorePackage.getEDoubleObject(), "reliefPressureBar", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_Heated(), ecorePackage.getEBoolean(), "heated", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompartment_WoodenCeiling(), ecorePackage.getEBoolean(), "woodenCeiling", null, 0, 1, Compartment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(damageEClass, Damage.class, "Damage", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getDamage_Section(), this.getSection(), this.getSection_Damages(), "section", null, 0, 1, Damage.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDamage_Name(), ecorePackage.getEString(), "name", null, 0, 1, Damage.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDamage_HeelDeg(), ecorePackage.getEDouble(), "heelDeg", "0", 0, 1, Damage.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDamage_Outline(), this.getVertex(), null, "outline", null, 0, -1, Damage.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(vertexEClass, Vertex.class, "Vertex", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVertex_YM(), ecorePackage.getEDouble(), "yM", "NaN", 1, 1, Vertex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVertex_ZM(), ecorePackage.getEDouble(), "zM", "NaN", 1, 1, Vertex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(holdEClass, Hold.class, "Hold", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getHold_Ship(), this.getShip(), this.getShip_Holds(), "ship", null, 0, 1, Hold.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_Name(), ecorePackage.getEString(), "name", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_AftXM(), ecorePackage.getEDouble(), "aftXM", "NaN", 1, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_ForeXM(), ecorePackage.getEDouble(), "foreXM", "NaN", 1, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getHold_Section(), this.getSection(), null, "section", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_VolumeM3(), ecorePackage.getEDoubleObject(), "volumeM3", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_CoamingVolumeM3(), ecorePackage.getEDoubleObject(), "coamingVolumeM3", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_HomogeneousMassT(), ecorePackage.getEDoubleObject(), "homogeneousMassT", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_AlternateMassT(), ecorePackage.getEDoubleObject(), "alternateMassT", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_BlockMassT(), ecorePackage.getEDoubleObject(), "blockMassT", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_EmptyInAlternate(), ecorePackage.getEBoolean(), "emptyInAlternate", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_BallastHold(), ecorePackage.getEBoolean(), "ballastHold", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_CargoDensityTPerM3(), ecorePackage.getEDoubleObject(), "cargoDensityTPerM3", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_ReposeAngleDeg(), ecorePackage.getEDoubleObject(), "reposeAngleDeg", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_HatchLengthM(), ecorePackage.getEDoubleObject(), "hatchLengthM", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHold_CoamingHeightM(), ecorePackage.getEDoubleObject(), "coamingHeightM", null, 0, 1, Hold.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(transverseStructureEClass, TransverseStructure.class, "TransverseStructure", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getTransverseStructure_Material(), this.getMaterial(), null, "material", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CorrosionAdditionMm(), ecorePackage.getEDoubleObject(), "corrosionAdditionMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_FloorThicknessMm(), ecorePackage.getEDoubleObject(), "floorThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_WebFrameThicknessMm(), ecorePackage.getEDoubleObject(), "webFrameThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_WebFrameDepthM(), ecorePackage.getEDoubleObject(), "webFrameDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_SideFrameProfile(), this.getProfile(), "sideFrameProfile", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_BulkheadThicknessMm(), ecorePackage.getEDoubleObject(), "bulkheadThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CorrugationSpacingM(), ecorePackage.getEDoubleObject(), "corrugationSpacingM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CorrugationDepthM(), ecorePackage.getEDoubleObject(), "corrugationDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_LowerStoolHeightM(), ecorePackage.getEDoubleObject(), "lowerStoolHeightM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_LowerStoolBaseWidthM(), ecorePackage.getEDoubleObject(), "lowerStoolBaseWidthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_LowerStoolTopWidthM(), ecorePackage.getEDoubleObject(), "lowerStoolTopWidthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_UpperStoolHeightM(), ecorePackage.getEDoubleObject(), "upperStoolHeightM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_UpperStoolWidthM(), ecorePackage.getEDoubleObject(), "upperStoolWidthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_StoolThicknessMm(), ecorePackage.getEDoubleObject(), "stoolThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CrossDeckThicknessMm(), ecorePackage.getEDoubleObject(), "crossDeckThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_BulkheadKind(), this.getBulkheadKind(), "bulkheadKind", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CorrugationFlangeM(), ecorePackage.getEDoubleObject(), "corrugationFlangeM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_BulkheadStiffenerProfile(), this.getProfile(), "bulkheadStiffenerProfile", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_StringerCount(), ecorePackage.getEIntegerObject(), "stringerCount", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_StringerDepthM(), ecorePackage.getEDoubleObject(), "stringerDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_StringerThicknessMm(), ecorePackage.getEDoubleObject(), "stringerThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_StringerFacePlate(), this.getProfile(), "stringerFacePlate", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_UpperStoolBottomWidthM(), ecorePackage.getEDoubleObject(), "upperStoolBottomWidthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_ShelfThicknessMm(), ecorePackage.getEDoubleObject(), "shelfThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_DiaphragmThicknessMm(), ecorePackage.getEDoubleObject(), "diaphragmThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_StoolStiffenerProfile(), this.getProfile(), "stoolStiffenerProfile", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_TankWebDepthM(), ecorePackage.getEDoubleObject(), "tankWebDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_WebFacePlate(), this.getProfile(), "webFacePlate", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_WebStiffenerProfile(), this.getProfile(), "webStiffenerProfile", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_FrameBracketLengthM(), ecorePackage.getEDoubleObject(), "frameBracketLengthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_FrameBracketDepthM(), ecorePackage.getEDoubleObject(), "frameBracketDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_FrameBracketThicknessMm(), ecorePackage.getEDoubleObject(), "frameBracketThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CrossTieHeightM(), ecorePackage.getEDoubleObject(), "crossTieHeightM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CrossTieDepthM(), ecorePackage.getEDoubleObject(), "crossTieDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CrossTieThicknessMm(), ecorePackage.getEDoubleObject(), "crossTieThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_HatchEndBeamDepthM(), ecorePackage.getEDoubleObject(), "hatchEndBeamDepthM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_HatchEndBeamThicknessMm(), ecorePackage.getEDoubleObject(), "hatchEndBeamThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CoamingThicknessMm(), ecorePackage.getEDoubleObject(), "coamingThicknessMm", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CrossDeckBeamProfile(), this.getProfile(), "crossDeckBeamProfile", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_CrossDeckGirderProfile(), this.getProfile(), "crossDeckGirderProfile", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_ManholeHeightM(), ecorePackage.getEDoubleObject(), "manholeHeightM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransverseStructure_ManholeClearanceM(), ecorePackage.getEDoubleObject(), "manholeClearanceM", null, 0, 1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTransverseStructure_Reinforcements(), this.getReinforcement(), null, "reinforcements", null, 0, -1, TransverseStructure.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reinforcementEClass, Reinforcement.class, "Reinforcement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReinforcement_Member(), ecorePackage.getEString(), "member", null, 0, 1, Reinforcement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReinforcement_LengthM(), ecorePackage.getEDouble(), "lengthM", "NaN", 1, 1, Reinforcement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReinforcement_AddedThicknessMm(), ecorePackage.getEDouble(), "addedThicknessMm", "NaN", 1, 1, Reinforcement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(stillWaterLimitsEClass, StillWaterLimits.class, "StillWaterLimits", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStillWaterLimits_Condition(), this.getLimitCondition(), "condition", null, 0, 1, StillWaterLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStillWaterLimits_Stations(), this.getLimitStation(), null, "stations", null, 0, -1, StillWaterLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStillWaterLimits_Invented(), ecorePackage.getEBoolean(), "invented", null, 0, 1, StillWaterLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(limitStationEClass, LimitStation.class, "LimitStation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLimitStation_XM(), ecorePackage.getEDouble(), "xM", "NaN", 1, 1, LimitStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLimitStation_HoggingKNm(), ecorePackage.getEDoubleObject(), "hoggingKNm", null, 0, 1, LimitStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLimitStation_SaggingKNm(), ecorePackage.getEDoubleObject(), "saggingKNm", null, 0, 1, LimitStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLimitStation_PositiveShearKN(), ecorePackage.getEDoubleObject(), "positiveShearKN", null, 0, 1, LimitStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLimitStation_NegativeShearKN(), ecorePackage.getEDoubleObject(), "negativeShearKN", null, 0, 1, LimitStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(loadingConditionEClass, LoadingCondition.class, "LoadingCondition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLoadingCondition_Name(), ecorePackage.getEString(), "name", null, 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoadingCondition_Kind(), this.getLoadingKind(), "kind", null, 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoadingCondition_Condition(), this.getLimitCondition(), "condition", null, 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoadingCondition_DraughtM(), ecorePackage.getEDouble(), "draughtM", "NaN", 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoadingCondition_MetacentricHeightM(), ecorePackage.getEDoubleObject(), "metacentricHeightM", null, 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoadingCondition_RollRadiusM(), ecorePackage.getEDoubleObject(), "rollRadiusM", null, 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoadingCondition_StillWaterMomentKNm(), ecorePackage.getEDoubleObject(), "stillWaterMomentKNm", null, 0, 1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadingCondition_HoldLoads(), this.getHoldLoad(), null, "holdLoads", null, 0, -1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadingCondition_TankLoads(), this.getTankLoad(), null, "tankLoads", null, 0, -1, LoadingCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(holdLoadEClass, HoldLoad.class, "HoldLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getHoldLoad_Hold(), this.getHold(), null, "hold", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_MassT(), ecorePackage.getEDouble(), "massT", "NaN", 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_DensityTPerM3(), ecorePackage.getEDoubleObject(), "densityTPerM3", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_DoubleBottomMassT(), ecorePackage.getEDoubleObject(), "doubleBottomMassT", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_FloodWaterT(), ecorePackage.getEDoubleObject(), "floodWaterT", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_DraughtM(), ecorePackage.getEDoubleObject(), "draughtM", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_AftShearKN(), ecorePackage.getEDoubleObject(), "aftShearKN", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_ForeShearKN(), ecorePackage.getEDoubleObject(), "foreShearKN", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_FillingPercent(), ecorePackage.getEDoubleObject(), "fillingPercent", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHoldLoad_Permeability(), ecorePackage.getEDoubleObject(), "permeability", null, 0, 1, HoldLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(hullFormEClass, HullForm.class, "HullForm", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHullForm_BuoyancyCentreXM(), ecorePackage.getEDoubleObject(), "buoyancyCentreXM", null, 0, 1, HullForm.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getHullForm_Stations(), this.getHullStation(), null, "stations", null, 0, -1, HullForm.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(hullStationEClass, HullStation.class, "HullStation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHullStation_XM(), ecorePackage.getEDouble(), "xM", "NaN", 1, 1, HullStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHullStation_HeightsM(), ecorePackage.getEDouble(), "heightsM", null, 0, -1, HullStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHullStation_HalfBreadthsM(), ecorePackage.getEDouble(), "halfBreadthsM", null, 0, -1, HullStation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(weightEClass, Weight.class, "Weight", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWeight_Name(), ecorePackage.getEString(), "name", null, 0, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeight_AftXM(), ecorePackage.getEDouble(), "aftXM", "NaN", 1, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeight_ForeXM(), ecorePackage.getEDouble(), "foreXM", "NaN", 1, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeight_MassT(), ecorePackage.getEDouble(), "massT", "NaN", 1, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeight_CentreXM(), ecorePackage.getEDoubleObject(), "centreXM", null, 0, 1, Weight.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tankEClass, Tank.class, "Tank", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTank_Name(), ecorePackage.getEString(), "name", null, 0, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_Kind(), this.getTankKind(), "kind", null, 0, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_AftXM(), ecorePackage.getEDouble(), "aftXM", "NaN", 1, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_ForeXM(), ecorePackage.getEDouble(), "foreXM", "NaN", 1, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_VolumeM3(), ecorePackage.getEDouble(), "volumeM3", "NaN", 1, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_DensityTPerM3(), ecorePackage.getEDoubleObject(), "densityTPerM3", null, 0, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_CentreXM(), ecorePackage.getEDoubleObject(), "centreXM", null, 0, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTank_DoubleBottomVolumeM3(), ecorePackage.getEDoubleObject(), "doubleBottomVolumeM3", null, 0, 1, Tank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tankLoadEClass, TankLoad.class, "TankLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getTankLoad_Tank(), this.getTank(), null, "tank", null, 0, 1, TankLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTankLoad_MassT(), ecorePackage.getEDoubleObject(), "massT", null, 0, 1, TankLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTankLoad_FillingPercent(), ecorePackage.getEDoubleObject(), "fillingPercent", null, 0, 1, TankLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(shipTypeEEnum, ShipType.class, "ShipType");
		addEEnumLiteral(shipTypeEEnum, ShipType.OTHER);
		addEEnumLiteral(shipTypeEEnum, ShipType.BULK_CARRIER);
		addEEnumLiteral(shipTypeEEnum, ShipType.OIL_TANKER);
		addEEnumLiteral(shipTypeEEnum, ShipType.CONTAINER_SHIP);

		initEEnum(checkScopeEEnum, CheckScope.class, "CheckScope");
		addEEnumLiteral(checkScopeEEnum, CheckScope.ALL);
		addEEnumLiteral(checkScopeEEnum, CheckScope.GIRDER);

		initEEnum(feLoadsEEnum, FeLoads.class, "FeLoads");
		addEEnumLiteral(feLoadsEEnum, FeLoads.RULE_DEFAULT);
		addEEnumLiteral(feLoadsEEnum, FeLoads.CSR_BC);
		addEEnumLiteral(feLoadsEEnum, FeLoads.CSR_H);

		initEEnum(bulkheadKindEEnum, BulkheadKind.class, "BulkheadKind");
		addEEnumLiteral(bulkheadKindEEnum, BulkheadKind.USUAL);
		addEEnumLiteral(bulkheadKindEEnum, BulkheadKind.CORRUGATED);
		addEEnumLiteral(bulkheadKindEEnum, BulkheadKind.PLANE);

		initEEnum(bulkNotationEEnum, BulkNotation.class, "BulkNotation");
		addEEnumLiteral(bulkNotationEEnum, BulkNotation.NONE);
		addEEnumLiteral(bulkNotationEEnum, BulkNotation.BC_A);
		addEEnumLiteral(bulkNotationEEnum, BulkNotation.BC_B);
		addEEnumLiteral(bulkNotationEEnum, BulkNotation.BC_C);

		initEEnum(freeboardTypeEEnum, FreeboardType.class, "FreeboardType");
		addEEnumLiteral(freeboardTypeEEnum, FreeboardType.B);
		addEEnumLiteral(freeboardTypeEEnum, FreeboardType.REDUCED);

		initEEnum(torsionalFormChoiceEEnum, TorsionalFormChoice.class, "TorsionalFormChoice");
		addEEnumLiteral(torsionalFormChoiceEEnum, TorsionalFormChoice.RULE_DEFAULT);
		addEEnumLiteral(torsionalFormChoiceEEnum, TorsionalFormChoice.A);
		addEEnumLiteral(torsionalFormChoiceEEnum, TorsionalFormChoice.B);

		initEEnum(mixedSteelChoiceEEnum, MixedSteelChoice.class, "MixedSteelChoice");
		addEEnumLiteral(mixedSteelChoiceEEnum, MixedSteelChoice.EQUIVALENT_YIELD);
		addEEnumLiteral(mixedSteelChoiceEEnum, MixedSteelChoice.TWO_PASS);

		initEEnum(meshingOverrideEEnum, MeshingOverride.class, "MeshingOverride");
		addEEnumLiteral(meshingOverrideEEnum, MeshingOverride.NONE);
		addEEnumLiteral(meshingOverrideEEnum, MeshingOverride.HARD_CORNER);
		addEEnumLiteral(meshingOverrideEEnum, MeshingOverride.EXCLUDE);

		initEEnum(sideEEnum, Side.class, "Side");
		addEEnumLiteral(sideEEnum, Side.LEFT);
		addEEnumLiteral(sideEEnum, Side.RIGHT);

		initEEnum(openingShapeEEnum, OpeningShape.class, "OpeningShape");
		addEEnumLiteral(openingShapeEEnum, OpeningShape.RECTANGULAR);
		addEEnumLiteral(openingShapeEEnum, OpeningShape.ELLIPTICAL);
		addEEnumLiteral(openingShapeEEnum, OpeningShape.CIRCULAR);

		initEEnum(compartmentKindEEnum, CompartmentKind.class, "CompartmentKind");
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.UNSPECIFIED);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.BALLAST);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.HOLD);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.VOID);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.CARGO_OIL);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.FUEL);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.FRESH_WATER);
		addEEnumLiteral(compartmentKindEEnum, CompartmentKind.DRY);

		initEEnum(limitConditionEEnum, LimitCondition.class, "LimitCondition");
		addEEnumLiteral(limitConditionEEnum, LimitCondition.SEAGOING);
		addEEnumLiteral(limitConditionEEnum, LimitCondition.HARBOUR);
		addEEnumLiteral(limitConditionEEnum, LimitCondition.FLOODED);
		addEEnumLiteral(limitConditionEEnum, LimitCondition.HOMOGENEOUS_FULL_LOAD);

		initEEnum(loadingKindEEnum, LoadingKind.class, "LoadingKind");
		addEEnumLiteral(loadingKindEEnum, LoadingKind.OTHER);
		addEEnumLiteral(loadingKindEEnum, LoadingKind.HOMOGENEOUS);
		addEEnumLiteral(loadingKindEEnum, LoadingKind.ALTERNATE);
		addEEnumLiteral(loadingKindEEnum, LoadingKind.NORMAL_BALLAST);
		addEEnumLiteral(loadingKindEEnum, LoadingKind.HEAVY_BALLAST);

		initEEnum(tankKindEEnum, TankKind.class, "TankKind");
		addEEnumLiteral(tankKindEEnum, TankKind.BALLAST);
		addEEnumLiteral(tankKindEEnum, TankKind.FUEL);
		addEEnumLiteral(tankKindEEnum, TankKind.FRESH_WATER);
		addEEnumLiteral(tankKindEEnum, TankKind.STORES);

		// Initialize data types
		initEDataType(profileEDataType, Profile.class, "Profile", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http:///org/eclipse/emf/ecore/util/ExtendedMetaData
		createExtendedMetaDataAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http:///org/eclipse/emf/ecore/util/ExtendedMetaData</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createExtendedMetaDataAnnotations() {
		String source = "http:///org/eclipse/emf/ecore/util/ExtendedMetaData";
		addAnnotation
		  (getStiffenerRow_PositionsM(),
		   source,
		   new String[] {
			   "kind", "attribute"
		   });
	}

} //ShipPackageImpl
