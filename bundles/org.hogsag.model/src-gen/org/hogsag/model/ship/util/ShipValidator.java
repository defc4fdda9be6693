/**
 */
package org.hogsag.model.ship.util;

import java.util.Map;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.util.EObjectValidator;

import org.hogsag.model.profile.Profile;

import org.hogsag.model.ship.*;

/**
 * <!-- begin-user-doc -->
 * The <b>Validator</b> for the model.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage
 * @generated
 */
public class ShipValidator extends EObjectValidator {
	/**
	 * The cached model package
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final ShipValidator INSTANCE = new ShipValidator();

	/**
	 * A constant for the {@link org.eclipse.emf.common.util.Diagnostic#getSource() source} of diagnostic {@link org.eclipse.emf.common.util.Diagnostic#getCode() codes} from this package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.common.util.Diagnostic#getSource()
	 * @see org.eclipse.emf.common.util.Diagnostic#getCode()
	 * @generated
	 */
	public static final String DIAGNOSTIC_SOURCE = "org.hogsag.model.ship";

	/**
	 * The {@link org.eclipse.emf.common.util.Diagnostic#getCode() code} for constraint 'Validate' of 'Ship'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final int SHIP__VALIDATE = 1;

	/**
	 * The {@link org.eclipse.emf.common.util.Diagnostic#getCode() code} for constraint 'Validate' of 'Section'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final int SECTION__VALIDATE = 2;

	/**
	 * The {@link org.eclipse.emf.common.util.Diagnostic#getCode() code} for constraint 'Validate' of 'Member'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final int MEMBER__VALIDATE = 3;

	/**
	 * A constant with a fixed name that can be used as the base value for additional hand written constants.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final int GENERATED_DIAGNOSTIC_CODE_COUNT = 3;

	/**
	 * A constant with a fixed name that can be used as the base value for additional hand written constants in a derived class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected static final int DIAGNOSTIC_CODE_COUNT = GENERATED_DIAGNOSTIC_CODE_COUNT;

	/**
	 * Creates an instance of the switch.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ShipValidator() {
		super();
	}

	/**
	 * Returns the package of this validator switch.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EPackage getEPackage() {
	  return ShipPackage.eINSTANCE;
	}

	/**
	 * Calls <code>validateXXX</code> for the corresponding classifier of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean validate(int classifierID, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
		switch (classifierID) {
			case ShipPackage.SHIP:
				return validateShip((Ship)value, diagnostics, context);
			case ShipPackage.EDITION:
				return validateEdition((Edition)value, diagnostics, context);
			case ShipPackage.PARTICULARS:
				return validateParticulars((Particulars)value, diagnostics, context);
			case ShipPackage.MATERIAL:
				return validateMaterial((Material)value, diagnostics, context);
			case ShipPackage.SECTION:
				return validateSection((Section)value, diagnostics, context);
			case ShipPackage.MEMBER:
				return validateMember((Member)value, diagnostics, context);
			case ShipPackage.PLATE:
				return validatePlate((Plate)value, diagnostics, context);
			case ShipPackage.STRAKE:
				return validateStrake((Strake)value, diagnostics, context);
			case ShipPackage.STIFFENER_ROW:
				return validateStiffenerRow((StiffenerRow)value, diagnostics, context);
			case ShipPackage.OPENING:
				return validateOpening((Opening)value, diagnostics, context);
			case ShipPackage.MESHING_SETTINGS:
				return validateMeshingSettings((MeshingSettings)value, diagnostics, context);
			case ShipPackage.COMPARTMENT:
				return validateCompartment((Compartment)value, diagnostics, context);
			case ShipPackage.DAMAGE:
				return validateDamage((Damage)value, diagnostics, context);
			case ShipPackage.VERTEX:
				return validateVertex((Vertex)value, diagnostics, context);
			case ShipPackage.HOLD:
				return validateHold((Hold)value, diagnostics, context);
			case ShipPackage.TRANSVERSE_STRUCTURE:
				return validateTransverseStructure((TransverseStructure)value, diagnostics, context);
			case ShipPackage.REINFORCEMENT:
				return validateReinforcement((Reinforcement)value, diagnostics, context);
			case ShipPackage.STILL_WATER_LIMITS:
				return validateStillWaterLimits((StillWaterLimits)value, diagnostics, context);
			case ShipPackage.LIMIT_STATION:
				return validateLimitStation((LimitStation)value, diagnostics, context);
			case ShipPackage.LOADING_CONDITION:
				return validateLoadingCondition((LoadingCondition)value, diagnostics, context);
			case ShipPackage.HOLD_LOAD:
				return validateHoldLoad((HoldLoad)value, diagnostics, context);
			case ShipPackage.HULL_FORM:
				return validateHullForm((HullForm)value, diagnostics, context);
			case ShipPackage.HULL_STATION:
				return validateHullStation((HullStation)value, diagnostics, context);
			case ShipPackage.WEIGHT:
				return validateWeight((Weight)value, diagnostics, context);
			case ShipPackage.TANK:
				return validateTank((Tank)value, diagnostics, context);
			case ShipPackage.TANK_LOAD:
				return validateTankLoad((TankLoad)value, diagnostics, context);
			case ShipPackage.SHIP_TYPE:
				return validateShipType((ShipType)value, diagnostics, context);
			case ShipPackage.CHECK_SCOPE:
				return validateCheckScope((CheckScope)value, diagnostics, context);
			case ShipPackage.FE_LOADS:
				return validateFeLoads((FeLoads)value, diagnostics, context);
			case ShipPackage.BULKHEAD_KIND:
				return validateBulkheadKind((BulkheadKind)value, diagnostics, context);
			case ShipPackage.BULK_NOTATION:
				return validateBulkNotation((BulkNotation)value, diagnostics, context);
			case ShipPackage.FREEBOARD_TYPE:
				return validateFreeboardType((FreeboardType)value, diagnostics, context);
			case ShipPackage.TORSIONAL_FORM_CHOICE:
				return validateTorsionalFormChoice((TorsionalFormChoice)value, diagnostics, context);
			case ShipPackage.MIXED_STEEL_CHOICE:
				return validateMixedSteelChoice((MixedSteelChoice)value, diagnostics, context);
			case ShipPackage.MESHING_OVERRIDE:
				return validateMeshingOverride((MeshingOverride)value, diagnostics, context);
			case ShipPackage.SIDE:
				return validateSide((Side)value, diagnostics, context);
			case ShipPackage.OPENING_SHAPE:
				return validateOpeningShape((OpeningShape)value, diagnostics, context);
			case ShipPackage.COMPARTMENT_KIND:
				return validateCompartmentKind((CompartmentKind)value, diagnostics, context);
			case ShipPackage.LIMIT_CONDITION:
				return validateLimitCondition((LimitCondition)value, diagnostics, context);
			case ShipPackage.LOADING_KIND:
				return validateLoadingKind((LoadingKind)value, diagnostics, context);
			case ShipPackage.TANK_KIND:
				return validateTankKind((TankKind)value, diagnostics, context);
			case ShipPackage.PROFILE:
				return validateProfile((Profile)value, diagnostics, context);
			default:
				return true;
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateShip(Ship ship, DiagnosticChain diagnostics, Map<Object, Object> context) {
		if (!validate_NoCircularContainment(ship, diagnostics, context)) return false;
		boolean result = validate_EveryMultiplicityConforms(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryDataValueConforms(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryReferenceIsContained(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryBidirectionalReferenceIsPaired(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryProxyResolves(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_UniqueID(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryKeyUnique(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryMapEntryUnique(ship, diagnostics, context);
		if (result || diagnostics != null) result &= validateShip_validate(ship, diagnostics, context);
		return result;
	}

	/**
	 * Validates the validate constraint of '<em>Ship</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateShip_validate(Ship ship, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return ship.validate(diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateEdition(Edition edition, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(edition, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateParticulars(Particulars particulars, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(particulars, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateMaterial(Material material, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(material, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateSection(Section section, DiagnosticChain diagnostics, Map<Object, Object> context) {
		if (!validate_NoCircularContainment(section, diagnostics, context)) return false;
		boolean result = validate_EveryMultiplicityConforms(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryDataValueConforms(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryReferenceIsContained(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryBidirectionalReferenceIsPaired(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryProxyResolves(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_UniqueID(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryKeyUnique(section, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryMapEntryUnique(section, diagnostics, context);
		if (result || diagnostics != null) result &= validateSection_validate(section, diagnostics, context);
		return result;
	}

	/**
	 * Validates the validate constraint of '<em>Section</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateSection_validate(Section section, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return section.validate(diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateMember(Member member, DiagnosticChain diagnostics, Map<Object, Object> context) {
		if (!validate_NoCircularContainment(member, diagnostics, context)) return false;
		boolean result = validate_EveryMultiplicityConforms(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryDataValueConforms(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryReferenceIsContained(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryBidirectionalReferenceIsPaired(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryProxyResolves(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_UniqueID(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryKeyUnique(member, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryMapEntryUnique(member, diagnostics, context);
		if (result || diagnostics != null) result &= validateMember_validate(member, diagnostics, context);
		return result;
	}

	/**
	 * Validates the validate constraint of '<em>Member</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateMember_validate(Member member, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return member.validate(diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validatePlate(Plate plate, DiagnosticChain diagnostics, Map<Object, Object> context) {
		if (!validate_NoCircularContainment(plate, diagnostics, context)) return false;
		boolean result = validate_EveryMultiplicityConforms(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryDataValueConforms(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryReferenceIsContained(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryBidirectionalReferenceIsPaired(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryProxyResolves(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_UniqueID(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryKeyUnique(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryMapEntryUnique(plate, diagnostics, context);
		if (result || diagnostics != null) result &= validateMember_validate(plate, diagnostics, context);
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateStrake(Strake strake, DiagnosticChain diagnostics, Map<Object, Object> context) {
		if (!validate_NoCircularContainment(strake, diagnostics, context)) return false;
		boolean result = validate_EveryMultiplicityConforms(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryDataValueConforms(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryReferenceIsContained(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryBidirectionalReferenceIsPaired(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryProxyResolves(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_UniqueID(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryKeyUnique(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryMapEntryUnique(strake, diagnostics, context);
		if (result || diagnostics != null) result &= validateMember_validate(strake, diagnostics, context);
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateStiffenerRow(StiffenerRow stiffenerRow, DiagnosticChain diagnostics, Map<Object, Object> context) {
		if (!validate_NoCircularContainment(stiffenerRow, diagnostics, context)) return false;
		boolean result = validate_EveryMultiplicityConforms(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryDataValueConforms(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryReferenceIsContained(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryBidirectionalReferenceIsPaired(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryProxyResolves(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_UniqueID(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryKeyUnique(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validate_EveryMapEntryUnique(stiffenerRow, diagnostics, context);
		if (result || diagnostics != null) result &= validateMember_validate(stiffenerRow, diagnostics, context);
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateOpening(Opening opening, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(opening, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateMeshingSettings(MeshingSettings meshingSettings, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(meshingSettings, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateCompartment(Compartment compartment, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(compartment, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateDamage(Damage damage, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(damage, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateVertex(Vertex vertex, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(vertex, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateHold(Hold hold, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(hold, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateTransverseStructure(TransverseStructure transverseStructure, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(transverseStructure, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateReinforcement(Reinforcement reinforcement, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(reinforcement, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateStillWaterLimits(StillWaterLimits stillWaterLimits, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(stillWaterLimits, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateLimitStation(LimitStation limitStation, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(limitStation, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateLoadingCondition(LoadingCondition loadingCondition, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(loadingCondition, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateHoldLoad(HoldLoad holdLoad, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(holdLoad, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateHullForm(HullForm hullForm, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(hullForm, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateHullStation(HullStation hullStation, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(hullStation, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateWeight(Weight weight, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(weight, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateTank(Tank tank, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(tank, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateTankLoad(TankLoad tankLoad, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return validate_EveryDefaultConstraint(tankLoad, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateShipType(ShipType shipType, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateCheckScope(CheckScope checkScope, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateFeLoads(FeLoads feLoads, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateBulkheadKind(BulkheadKind bulkheadKind, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateBulkNotation(BulkNotation bulkNotation, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateFreeboardType(FreeboardType freeboardType, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateTorsionalFormChoice(TorsionalFormChoice torsionalFormChoice, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateMixedSteelChoice(MixedSteelChoice mixedSteelChoice, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateMeshingOverride(MeshingOverride meshingOverride, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateSide(Side side, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateOpeningShape(OpeningShape openingShape, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateCompartmentKind(CompartmentKind compartmentKind, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateLimitCondition(LimitCondition limitCondition, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateLoadingKind(LoadingKind loadingKind, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateTankKind(TankKind tankKind, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public boolean validateProfile(Profile profile, DiagnosticChain diagnostics, Map<Object, Object> context) {
		return true;
	}

	/**
	 * Returns the resource locator that will be used to fetch messages for this validator's diagnostics.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResourceLocator getResourceLocator() {
		// TODO
		// Specialize this to return a resource locator for messages specific to this validator.
		// Ensure that you remove @generated or mark it @generated NOT
		return super.getResourceLocator();
	}

} //ShipValidator
