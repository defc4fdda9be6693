/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.hogsag.model.profile.Profile;

import org.hogsag.model.ship.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class ShipFactoryImpl extends EFactoryImpl implements ShipFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static ShipFactory init() {
		try {
			ShipFactory theShipFactory = (ShipFactory)EPackage.Registry.INSTANCE.getEFactory(ShipPackage.eNS_URI);
			if (theShipFactory != null) {
				return theShipFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new ShipFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ShipFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case ShipPackage.SHIP: return createShip();
			case ShipPackage.EDITION: return createEdition();
			case ShipPackage.PARTICULARS: return createParticulars();
			case ShipPackage.MATERIAL: return createMaterial();
			case ShipPackage.SECTION: return createSection();
			case ShipPackage.PLATE: return createPlate();
			case ShipPackage.STRAKE: return createStrake();
			case ShipPackage.STIFFENER_ROW: return createStiffenerRow();
			case ShipPackage.OPENING: return createOpening();
			case ShipPackage.MESHING_SETTINGS: return createMeshingSettings();
			case ShipPackage.COMPARTMENT: return createCompartment();
			case ShipPackage.DAMAGE: return createDamage();
			case ShipPackage.VERTEX: return createVertex();
			case ShipPackage.HOLD: return createHold();
			case ShipPackage.TRANSVERSE_STRUCTURE: return createTransverseStructure();
			case ShipPackage.REINFORCEMENT: return createReinforcement();
			case ShipPackage.STILL_WATER_LIMITS: return createStillWaterLimits();
			case ShipPackage.LIMIT_STATION: return createLimitStation();
			case ShipPackage.LOADING_CONDITION: return createLoadingCondition();
			case ShipPackage.HOLD_LOAD: return createHoldLoad();
			case ShipPackage.HULL_FORM: return createHullForm();
			case ShipPackage.HULL_STATION: return createHullStation();
			case ShipPackage.WEIGHT: return createWeight();
			case ShipPackage.TANK: return createTank();
			case ShipPackage.TANK_LOAD: return createTankLoad();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case ShipPackage.SHIP_TYPE:
				return createShipTypeFromString(eDataType, initialValue);
			case ShipPackage.CHECK_SCOPE:
				return createCheckScopeFromString(eDataType, initialValue);
			case ShipPackage.FE_LOADS:
				return createFeLoadsFromString(eDataType, initialValue);
			case ShipPackage.BULKHEAD_KIND:
				return createBulkheadKindFromString(eDataType, initialValue);
			case ShipPackage.BULK_NOTATION:
				return createBulkNotationFromString(eDataType, initialValue);
			case ShipPackage.FREEBOARD_TYPE:
				return createFreeboardTypeFromString(eDataType, initialValue);
			case ShipPackage.TORSIONAL_FORM_CHOICE:
				return createTorsionalFormChoiceFromString(eDataType, initialValue);
			case ShipPackage.MIXED_STEEL_CHOICE:
				return createMixedSteelChoiceFromString(eDataType, initialValue);
			case ShipPackage.MESHING_OVERRIDE:
				return createMeshingOverrideFromString(eDataType, initialValue);
			case ShipPackage.SIDE:
				return createSideFromString(eDataType, initialValue);
			case ShipPackage.OPENING_SHAPE:
				return createOpeningShapeFromString(eDataType, initialValue);
			case ShipPackage.COMPARTMENT_KIND:
				return createCompartmentKindFromString(eDataType, initialValue);
			case ShipPackage.LIMIT_CONDITION:
				return createLimitConditionFromString(eDataType, initialValue);
			case ShipPackage.LOADING_KIND:
				return createLoadingKindFromString(eDataType, initialValue);
			case ShipPackage.TANK_KIND:
				return createTankKindFromString(eDataType, initialValue);
			case ShipPackage.PROFILE:
				return createProfileFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case ShipPackage.SHIP_TYPE:
				return convertShipTypeToString(eDataType, instanceValue);
			case ShipPackage.CHECK_SCOPE:
				return convertCheckScopeToString(eDataType, instanceValue);
			case ShipPackage.FE_LOADS:
				return convertFeLoadsToString(eDataType, instanceValue);
			case ShipPackage.BULKHEAD_KIND:
				return convertBulkheadKindToString(eDataType, instanceValue);
			case ShipPackage.BULK_NOTATION:
				return convertBulkNotationToString(eDataType, instanceValue);
			case ShipPackage.FREEBOARD_TYPE:
				return convertFreeboardTypeToString(eDataType, instanceValue);
			case ShipPackage.TORSIONAL_FORM_CHOICE:
				return convertTorsionalFormChoiceToString(eDataType, instanceValue);
			case ShipPackage.MIXED_STEEL_CHOICE:
				return convertMixedSteelChoiceToString(eDataType, instanceValue);
			case ShipPackage.MESHING_OVERRIDE:
				return convertMeshingOverrideToString(eDataType, instanceValue);
			case ShipPackage.SIDE:
				return convertSideToString(eDataType, instanceValue);
			case ShipPackage.OPENING_SHAPE:
				return convertOpeningShapeToString(eDataType, instanceValue);
			case ShipPackage.COMPARTMENT_KIND:
				return convertCompartmentKindToString(eDataType, instanceValue);
			case ShipPackage.LIMIT_CONDITION:
				return convertLimitConditionToString(eDataType, instanceValue);
			case ShipPackage.LOADING_KIND:
				return convertLoadingKindToString(eDataType, instanceValue);
			case ShipPackage.TANK_KIND:
				return convertTankKindToString(eDataType, instanceValue);
			case ShipPackage.PROFILE:
				return convertProfileToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Ship createShip() {
		ShipImpl ship = new ShipImpl();
		return ship;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Edition createEdition() {
		EditionImpl edition = new EditionImpl();
		return edition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Particulars createParticulars() {
		ParticularsImpl particulars = new ParticularsImpl();
		return particulars;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Material createMaterial() {
		MaterialImpl material = new MaterialImpl();
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Section createSection() {
		SectionImpl section = new SectionImpl();
		return section;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plate createPlate() {
		PlateImpl plate = new PlateImpl();
		return plate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Strake createStrake() {
		StrakeImpl strake = new StrakeImpl();
		return strake;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StiffenerRow createStiffenerRow() {
		StiffenerRowImpl stiffenerRow = new StiffenerRowImpl();
		return stiffenerRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Opening createOpening() {
		OpeningImpl opening = new OpeningImpl();
		return opening;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MeshingSettings createMeshingSettings() {
		MeshingSettingsImpl meshingSettings = new MeshingSettingsImpl();
		return meshingSettings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Compartment createCompartment() {
		CompartmentImpl compartment = new CompartmentImpl();
		return compartment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Damage createDamage() {
		DamageImpl damage = new DamageImpl();
		return damage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Vertex createVertex() {
		VertexImpl vertex = new VertexImpl();
		return vertex;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Hold createHold() {
		HoldImpl hold = new HoldImpl();
		return hold;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TransverseStructure createTransverseStructure() {
		TransverseStructureImpl transverseStructure = new TransverseStructureImpl();
		return transverseStructure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Reinforcement createReinforcement() {
		ReinforcementImpl reinforcement = new ReinforcementImpl();
		return reinforcement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StillWaterLimits createStillWaterLimits() {
		StillWaterLimitsImpl stillWaterLimits = new StillWaterLimitsImpl();
		return stillWaterLimits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LimitStation createLimitStation() {
		LimitStationImpl limitStation = new LimitStationImpl();
		return limitStation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LoadingCondition createLoadingCondition() {
		LoadingConditionImpl loadingCondition = new LoadingConditionImpl();
		return loadingCondition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HoldLoad createHoldLoad() {
		HoldLoadImpl holdLoad = new HoldLoadImpl();
		return holdLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HullForm createHullForm() {
		HullFormImpl hullForm = new HullFormImpl();
		return hullForm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HullStation createHullStation() {
		HullStationImpl hullStation = new HullStationImpl();
		return hullStation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Weight createWeight() {
		WeightImpl weight = new WeightImpl();
		return weight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Tank createTank() {
		TankImpl tank = new TankImpl();
		return tank;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TankLoad createTankLoad() {
		TankLoadImpl tankLoad = new TankLoadImpl();
		return tankLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ShipType createShipTypeFromString(EDataType eDataType, String initialValue) {
		ShipType result = ShipType.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertShipTypeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CheckScope createCheckScopeFromString(EDataType eDataType, String initialValue) {
		CheckScope result = CheckScope.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCheckScopeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FeLoads createFeLoadsFromString(EDataType eDataType, String initialValue) {
		FeLoads result = FeLoads.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFeLoadsToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BulkheadKind createBulkheadKindFromString(EDataType eDataType, String initialValue) {
		BulkheadKind result = BulkheadKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBulkheadKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BulkNotation createBulkNotationFromString(EDataType eDataType, String initialValue) {
		BulkNotation result = BulkNotation.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBulkNotationToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FreeboardType createFreeboardTypeFromString(EDataType eDataType, String initialValue) {
		FreeboardType result = FreeboardType.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFreeboardTypeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TorsionalFormChoice createTorsionalFormChoiceFromString(EDataType eDataType, String initialValue) {
		TorsionalFormChoice result = TorsionalFormChoice.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTorsionalFormChoiceToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MixedSteelChoice createMixedSteelChoiceFromString(EDataType eDataType, String initialValue) {
		MixedSteelChoice result = MixedSteelChoice.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMixedSteelChoiceToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MeshingOverride createMeshingOverrideFromString(EDataType eDataType, String initialValue) {
		MeshingOverride result = MeshingOverride.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMeshingOverrideToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Side createSideFromString(EDataType eDataType, String initialValue) {
		Side result = Side.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSideToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public OpeningShape createOpeningShapeFromString(EDataType eDataType, String initialValue) {
		OpeningShape result = OpeningShape.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertOpeningShapeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CompartmentKind createCompartmentKindFromString(EDataType eDataType, String initialValue) {
		CompartmentKind result = CompartmentKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCompartmentKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LimitCondition createLimitConditionFromString(EDataType eDataType, String initialValue) {
		LimitCondition result = LimitCondition.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLimitConditionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LoadingKind createLoadingKindFromString(EDataType eDataType, String initialValue) {
		LoadingKind result = LoadingKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLoadingKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TankKind createTankKindFromString(EDataType eDataType, String initialValue) {
		TankKind result = TankKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTankKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Profile createProfile(final String it) {
		return it == null ? null : Profile.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Profile createProfileFromString(EDataType eDataType, String initialValue) {
		return createProfile(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertProfile(final Profile it) {
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertProfileToString(EDataType eDataType, Object instanceValue) {
		return convertProfile((Profile)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShipPackage getShipPackage() {
		return (ShipPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static ShipPackage getPackage() {
		return ShipPackage.eINSTANCE;
	}

} //ShipFactoryImpl
