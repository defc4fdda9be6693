/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Compartment</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Says what the cell around a point is. Compartments of one name are one tank.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Compartment#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getKind <em>Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getYM <em>YM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getZM <em>ZM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getDensityTPerM3 <em>Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getAirPipeHeightM <em>Air Pipe Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#getReliefPressureBar <em>Relief Pressure Bar</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#isHeated <em>Heated</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Compartment#isWoodenCeiling <em>Wooden Ceiling</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getCompartment()
 * @model
 * @generated
 */
public interface Compartment extends EObject {
	/**
	 * Returns the value of the '<em><b>Section</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Section#getCompartments <em>Compartments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Section</em>' container reference.
	 * @see #setSection(Section)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_Section()
	 * @see org.hogsag.model.ship.Section#getCompartments
	 * @model opposite="compartments" resolveProxies="false"
	 * @generated
	 */
	Section getSection();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getSection <em>Section</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Section</em>' container reference.
	 * @see #getSection()
	 * @generated
	 */
	void setSection(Section value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.CompartmentKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.hogsag.model.ship.CompartmentKind
	 * @see #setKind(CompartmentKind)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_Kind()
	 * @model
	 * @generated
	 */
	CompartmentKind getKind();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.hogsag.model.ship.CompartmentKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(CompartmentKind value);

	/**
	 * Returns the value of the '<em><b>YM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>YM</em>' attribute.
	 * @see #isSetYM()
	 * @see #unsetYM()
	 * @see #setYM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_YM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getYM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getYM <em>YM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>YM</em>' attribute.
	 * @see #isSetYM()
	 * @see #unsetYM()
	 * @see #getYM()
	 * @generated
	 */
	void setYM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Compartment#getYM <em>YM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetYM()
	 * @see #getYM()
	 * @see #setYM(double)
	 * @generated
	 */
	void unsetYM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Compartment#getYM <em>YM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>YM</em>' attribute is set.
	 * @see #unsetYM()
	 * @see #getYM()
	 * @see #setYM(double)
	 * @generated
	 */
	boolean isSetYM();

	/**
	 * Returns the value of the '<em><b>ZM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>ZM</em>' attribute.
	 * @see #isSetZM()
	 * @see #unsetZM()
	 * @see #setZM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_ZM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getZM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getZM <em>ZM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>ZM</em>' attribute.
	 * @see #isSetZM()
	 * @see #unsetZM()
	 * @see #getZM()
	 * @generated
	 */
	void setZM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Compartment#getZM <em>ZM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZM()
	 * @see #getZM()
	 * @see #setZM(double)
	 * @generated
	 */
	void unsetZM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Compartment#getZM <em>ZM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>ZM</em>' attribute is set.
	 * @see #unsetZM()
	 * @see #getZM()
	 * @see #setZM(double)
	 * @generated
	 */
	boolean isSetZM();

	/**
	 * Returns the value of the '<em><b>Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Density TPer M3</em>' attribute.
	 * @see #setDensityTPerM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_DensityTPerM3()
	 * @model
	 * @generated
	 */
	Double getDensityTPerM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getDensityTPerM3 <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density TPer M3</em>' attribute.
	 * @see #getDensityTPerM3()
	 * @generated
	 */
	void setDensityTPerM3(Double value);

	/**
	 * Returns the value of the '<em><b>Air Pipe Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Top of the air pipe above the top of the tank.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Air Pipe Height M</em>' attribute.
	 * @see #setAirPipeHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_AirPipeHeightM()
	 * @model
	 * @generated
	 */
	Double getAirPipeHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getAirPipeHeightM <em>Air Pipe Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Air Pipe Height M</em>' attribute.
	 * @see #getAirPipeHeightM()
	 * @generated
	 */
	void setAirPipeHeightM(Double value);

	/**
	 * Returns the value of the '<em><b>Relief Pressure Bar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Relief Pressure Bar</em>' attribute.
	 * @see #setReliefPressureBar(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_ReliefPressureBar()
	 * @model
	 * @generated
	 */
	Double getReliefPressureBar();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#getReliefPressureBar <em>Relief Pressure Bar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Relief Pressure Bar</em>' attribute.
	 * @see #getReliefPressureBar()
	 * @generated
	 */
	void setReliefPressureBar(Double value);

	/**
	 * Returns the value of the '<em><b>Heated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Heated</em>' attribute.
	 * @see #setHeated(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_Heated()
	 * @model
	 * @generated
	 */
	boolean isHeated();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#isHeated <em>Heated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heated</em>' attribute.
	 * @see #isHeated()
	 * @generated
	 */
	void setHeated(boolean value);

	/**
	 * Returns the value of the '<em><b>Wooden Ceiling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wooden Ceiling</em>' attribute.
	 * @see #setWoodenCeiling(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getCompartment_WoodenCeiling()
	 * @model
	 * @generated
	 */
	boolean isWoodenCeiling();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Compartment#isWoodenCeiling <em>Wooden Ceiling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wooden Ceiling</em>' attribute.
	 * @see #isWoodenCeiling()
	 * @generated
	 */
	void setWoodenCeiling(boolean value);

} // Compartment
