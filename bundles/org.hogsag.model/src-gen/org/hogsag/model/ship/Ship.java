/**
 */
package org.hogsag.model.ship;

import java.util.Map;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Ship</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One ship: what the user typed, and nothing derived from it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Ship#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getDescription <em>Description</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getRuleSet <em>Rule Set</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getEdition <em>Edition</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getParticulars <em>Particulars</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getSections <em>Sections</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getHolds <em>Holds</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getTransverseStructure <em>Transverse Structure</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getStillWaterLimits <em>Still Water Limits</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getLoadingConditions <em>Loading Conditions</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getCheckScope <em>Check Scope</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getFeLoads <em>Fe Loads</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getHullForm <em>Hull Form</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getWeights <em>Weights</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Ship#getTanks <em>Tanks</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getShip()
 * @model
 * @generated
 */
public interface Ship extends EObject {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Version of the file format, not of the product.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #isSetFormatVersion()
	 * @see #unsetFormatVersion()
	 * @see #setFormatVersion(int)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_FormatVersion()
	 * @model unsettable="true"
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #isSetFormatVersion()
	 * @see #unsetFormatVersion()
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Ship#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFormatVersion()
	 * @see #getFormatVersion()
	 * @see #setFormatVersion(int)
	 * @generated
	 */
	void unsetFormatVersion();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Ship#getFormatVersion <em>Format Version</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Format Version</em>' attribute is set.
	 * @see #unsetFormatVersion()
	 * @see #getFormatVersion()
	 * @see #setFormatVersion(int)
	 * @generated
	 */
	boolean isSetFormatVersion();

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Description()
	 * @model
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Rule Set</b></em>' attribute.
	 * The default value is <code>"CSR-H"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Id of the rule set: CSR-H, CSR-BC or CSR-OT.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rule Set</em>' attribute.
	 * @see #isSetRuleSet()
	 * @see #unsetRuleSet()
	 * @see #setRuleSet(String)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_RuleSet()
	 * @model default="CSR-H" unsettable="true"
	 * @generated
	 */
	String getRuleSet();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getRuleSet <em>Rule Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rule Set</em>' attribute.
	 * @see #isSetRuleSet()
	 * @see #unsetRuleSet()
	 * @see #getRuleSet()
	 * @generated
	 */
	void setRuleSet(String value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Ship#getRuleSet <em>Rule Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRuleSet()
	 * @see #getRuleSet()
	 * @see #setRuleSet(String)
	 * @generated
	 */
	void unsetRuleSet();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Ship#getRuleSet <em>Rule Set</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Rule Set</em>' attribute is set.
	 * @see #unsetRuleSet()
	 * @see #getRuleSet()
	 * @see #setRuleSet(String)
	 * @generated
	 */
	boolean isSetRuleSet();

	/**
	 * Returns the value of the '<em><b>Edition</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Edition</em>' containment reference.
	 * @see #setEdition(Edition)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Edition()
	 * @model containment="true"
	 * @generated
	 */
	Edition getEdition();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getEdition <em>Edition</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Edition</em>' containment reference.
	 * @see #getEdition()
	 * @generated
	 */
	void setEdition(Edition value);

	/**
	 * Returns the value of the '<em><b>Particulars</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent when the file only holds sections.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Particulars</em>' containment reference.
	 * @see #setParticulars(Particulars)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Particulars()
	 * @model containment="true"
	 * @generated
	 */
	Particulars getParticulars();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getParticulars <em>Particulars</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Particulars</em>' containment reference.
	 * @see #getParticulars()
	 * @generated
	 */
	void setParticulars(Particulars value);

	/**
	 * Returns the value of the '<em><b>Materials</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Material}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Materials</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Materials()
	 * @model containment="true"
	 * @generated
	 */
	EList<Material> getMaterials();

	/**
	 * Returns the value of the '<em><b>Sections</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Section}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Section#getShip <em>Ship</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sections</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Sections()
	 * @see org.hogsag.model.ship.Section#getShip
	 * @model opposite="ship" containment="true"
	 * @generated
	 */
	EList<Section> getSections();

	/**
	 * Returns the value of the '<em><b>Holds</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Hold}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Hold#getShip <em>Ship</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Holds</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Holds()
	 * @see org.hogsag.model.ship.Hold#getShip
	 * @model opposite="ship" containment="true"
	 * @generated
	 */
	EList<Hold> getHolds();

	/**
	 * Returns the value of the '<em><b>Transverse Structure</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Transverse Structure</em>' containment reference.
	 * @see #setTransverseStructure(TransverseStructure)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_TransverseStructure()
	 * @model containment="true"
	 * @generated
	 */
	TransverseStructure getTransverseStructure();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getTransverseStructure <em>Transverse Structure</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transverse Structure</em>' containment reference.
	 * @see #getTransverseStructure()
	 * @generated
	 */
	void setTransverseStructure(TransverseStructure value);

	/**
	 * Returns the value of the '<em><b>Still Water Limits</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.StillWaterLimits}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Still Water Limits</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_StillWaterLimits()
	 * @model containment="true"
	 * @generated
	 */
	EList<StillWaterLimits> getStillWaterLimits();

	/**
	 * Returns the value of the '<em><b>Loading Conditions</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.LoadingCondition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loading Conditions</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_LoadingConditions()
	 * @model containment="true"
	 * @generated
	 */
	EList<LoadingCondition> getLoadingConditions();

	/**
	 * Returns the value of the '<em><b>Check Scope</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.CheckScope}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a check covers: all, or the hull girder without buckling and local strength.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Check Scope</em>' attribute.
	 * @see org.hogsag.model.ship.CheckScope
	 * @see #isSetCheckScope()
	 * @see #unsetCheckScope()
	 * @see #setCheckScope(CheckScope)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_CheckScope()
	 * @model unsettable="true"
	 * @generated
	 */
	CheckScope getCheckScope();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getCheckScope <em>Check Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Check Scope</em>' attribute.
	 * @see org.hogsag.model.ship.CheckScope
	 * @see #isSetCheckScope()
	 * @see #unsetCheckScope()
	 * @see #getCheckScope()
	 * @generated
	 */
	void setCheckScope(CheckScope value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Ship#getCheckScope <em>Check Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCheckScope()
	 * @see #getCheckScope()
	 * @see #setCheckScope(CheckScope)
	 * @generated
	 */
	void unsetCheckScope();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Ship#getCheckScope <em>Check Scope</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Check Scope</em>' attribute is set.
	 * @see #unsetCheckScope()
	 * @see #getCheckScope()
	 * @see #setCheckScope(CheckScope)
	 * @generated
	 */
	boolean isSetCheckScope();

	/**
	 * Returns the value of the '<em><b>Fe Loads</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.FeLoads}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rules of the FE load cases; absent: those of the rule set.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fe Loads</em>' attribute.
	 * @see org.hogsag.model.ship.FeLoads
	 * @see #isSetFeLoads()
	 * @see #unsetFeLoads()
	 * @see #setFeLoads(FeLoads)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_FeLoads()
	 * @model unsettable="true"
	 * @generated
	 */
	FeLoads getFeLoads();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getFeLoads <em>Fe Loads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fe Loads</em>' attribute.
	 * @see org.hogsag.model.ship.FeLoads
	 * @see #isSetFeLoads()
	 * @see #unsetFeLoads()
	 * @see #getFeLoads()
	 * @generated
	 */
	void setFeLoads(FeLoads value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Ship#getFeLoads <em>Fe Loads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFeLoads()
	 * @see #getFeLoads()
	 * @see #setFeLoads(FeLoads)
	 * @generated
	 */
	void unsetFeLoads();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Ship#getFeLoads <em>Fe Loads</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fe Loads</em>' attribute is set.
	 * @see #unsetFeLoads()
	 * @see #getFeLoads()
	 * @see #setFeLoads(FeLoads)
	 * @generated
	 */
	boolean isSetFeLoads();

	/**
	 * Returns the value of the '<em><b>Hull Form</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: generated from the particulars.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hull Form</em>' containment reference.
	 * @see #setHullForm(HullForm)
	 * @see org.hogsag.model.ship.ShipPackage#getShip_HullForm()
	 * @model containment="true"
	 * @generated
	 */
	HullForm getHullForm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Ship#getHullForm <em>Hull Form</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hull Form</em>' containment reference.
	 * @see #getHullForm()
	 * @generated
	 */
	void setHullForm(HullForm value);

	/**
	 * Returns the value of the '<em><b>Weights</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Weight}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lightweight; none: a default distribution.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weights</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Weights()
	 * @model containment="true"
	 * @generated
	 */
	EList<Weight> getWeights();

	/**
	 * Returns the value of the '<em><b>Tanks</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Tank}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tanks</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getShip_Tanks()
	 * @model containment="true"
	 * @generated
	 */
	EList<Tank> getTanks();

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The invariant through which EMF's Diagnostician reports this part's problems.
	 * <!-- end-model-doc -->
	 * @model
	 * @generated
	 */
	boolean validate(DiagnosticChain diagnostics, Map<Object, Object> context);

} // Ship
