/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Plate</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A straight or circular run of plating, given by its mid-line.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Plate#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getY1M <em>Y1M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getZ1M <em>Z1M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getY2M <em>Y2M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getZ2M <em>Z2M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getRadiusM <em>Radius M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getSpanM <em>Span M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getFrameSpacingM <em>Frame Spacing M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getStrakes <em>Strakes</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getStiffenerRows <em>Stiffener Rows</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Plate#getOpenings <em>Openings</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getPlate()
 * @model
 * @generated
 */
public interface Plate extends Member {
	/**
	 * Returns the value of the '<em><b>Section</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Section#getPlates <em>Plates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Section</em>' container reference.
	 * @see #setSection(Section)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Section()
	 * @see org.hogsag.model.ship.Section#getPlates
	 * @model opposite="plates" resolveProxies="false"
	 * @generated
	 */
	Section getSection();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getSection <em>Section</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Section</em>' container reference.
	 * @see #getSection()
	 * @generated
	 */
	void setSection(Section value);

	/**
	 * Returns the value of the '<em><b>Y1M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y1M</em>' attribute.
	 * @see #isSetY1M()
	 * @see #unsetY1M()
	 * @see #setY1M(double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Y1M()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getY1M();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getY1M <em>Y1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y1M</em>' attribute.
	 * @see #isSetY1M()
	 * @see #unsetY1M()
	 * @see #getY1M()
	 * @generated
	 */
	void setY1M(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Plate#getY1M <em>Y1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetY1M()
	 * @see #getY1M()
	 * @see #setY1M(double)
	 * @generated
	 */
	void unsetY1M();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Plate#getY1M <em>Y1M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Y1M</em>' attribute is set.
	 * @see #unsetY1M()
	 * @see #getY1M()
	 * @see #setY1M(double)
	 * @generated
	 */
	boolean isSetY1M();

	/**
	 * Returns the value of the '<em><b>Z1M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Z1M</em>' attribute.
	 * @see #isSetZ1M()
	 * @see #unsetZ1M()
	 * @see #setZ1M(double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Z1M()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getZ1M();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getZ1M <em>Z1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z1M</em>' attribute.
	 * @see #isSetZ1M()
	 * @see #unsetZ1M()
	 * @see #getZ1M()
	 * @generated
	 */
	void setZ1M(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Plate#getZ1M <em>Z1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZ1M()
	 * @see #getZ1M()
	 * @see #setZ1M(double)
	 * @generated
	 */
	void unsetZ1M();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Plate#getZ1M <em>Z1M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Z1M</em>' attribute is set.
	 * @see #unsetZ1M()
	 * @see #getZ1M()
	 * @see #setZ1M(double)
	 * @generated
	 */
	boolean isSetZ1M();

	/**
	 * Returns the value of the '<em><b>Y2M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y2M</em>' attribute.
	 * @see #isSetY2M()
	 * @see #unsetY2M()
	 * @see #setY2M(double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Y2M()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getY2M();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getY2M <em>Y2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y2M</em>' attribute.
	 * @see #isSetY2M()
	 * @see #unsetY2M()
	 * @see #getY2M()
	 * @generated
	 */
	void setY2M(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Plate#getY2M <em>Y2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetY2M()
	 * @see #getY2M()
	 * @see #setY2M(double)
	 * @generated
	 */
	void unsetY2M();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Plate#getY2M <em>Y2M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Y2M</em>' attribute is set.
	 * @see #unsetY2M()
	 * @see #getY2M()
	 * @see #setY2M(double)
	 * @generated
	 */
	boolean isSetY2M();

	/**
	 * Returns the value of the '<em><b>Z2M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Z2M</em>' attribute.
	 * @see #isSetZ2M()
	 * @see #unsetZ2M()
	 * @see #setZ2M(double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Z2M()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getZ2M();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getZ2M <em>Z2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z2M</em>' attribute.
	 * @see #isSetZ2M()
	 * @see #unsetZ2M()
	 * @see #getZ2M()
	 * @generated
	 */
	void setZ2M(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Plate#getZ2M <em>Z2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZ2M()
	 * @see #getZ2M()
	 * @see #setZ2M(double)
	 * @generated
	 */
	void unsetZ2M();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Plate#getZ2M <em>Z2M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Z2M</em>' attribute is set.
	 * @see #unsetZ2M()
	 * @see #getZ2M()
	 * @see #setZ2M(double)
	 * @generated
	 */
	boolean isSetZ2M();

	/**
	 * Returns the value of the '<em><b>Radius M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent for a straight plate. Positive turns counter-clockwise from end 1, seen with y right and z up.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius M</em>' attribute.
	 * @see #setRadiusM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_RadiusM()
	 * @model
	 * @generated
	 */
	Double getRadiusM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getRadiusM <em>Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius M</em>' attribute.
	 * @see #getRadiusM()
	 * @generated
	 */
	void setRadiusM(Double value);

	/**
	 * Returns the value of the '<em><b>Span M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Spacing of the primary supporting members.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Span M</em>' attribute.
	 * @see #isSetSpanM()
	 * @see #unsetSpanM()
	 * @see #setSpanM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_SpanM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getSpanM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getSpanM <em>Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Span M</em>' attribute.
	 * @see #isSetSpanM()
	 * @see #unsetSpanM()
	 * @see #getSpanM()
	 * @generated
	 */
	void setSpanM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Plate#getSpanM <em>Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSpanM()
	 * @see #getSpanM()
	 * @see #setSpanM(double)
	 * @generated
	 */
	void unsetSpanM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Plate#getSpanM <em>Span M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Span M</em>' attribute is set.
	 * @see #unsetSpanM()
	 * @see #getSpanM()
	 * @see #setSpanM(double)
	 * @generated
	 */
	boolean isSetSpanM();

	/**
	 * Returns the value of the '<em><b>Frame Spacing M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Spacing of transverse frames; absent if there are none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frame Spacing M</em>' attribute.
	 * @see #setFrameSpacingM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_FrameSpacingM()
	 * @model
	 * @generated
	 */
	Double getFrameSpacingM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Plate#getFrameSpacingM <em>Frame Spacing M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frame Spacing M</em>' attribute.
	 * @see #getFrameSpacingM()
	 * @generated
	 */
	void setFrameSpacingM(Double value);

	/**
	 * Returns the value of the '<em><b>Strakes</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Strake}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Strake#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In order from end 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strakes</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Strakes()
	 * @see org.hogsag.model.ship.Strake#getPlate
	 * @model opposite="plate" containment="true"
	 * @generated
	 */
	EList<Strake> getStrakes();

	/**
	 * Returns the value of the '<em><b>Stiffener Rows</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.StiffenerRow}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.StiffenerRow#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stiffener Rows</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_StiffenerRows()
	 * @see org.hogsag.model.ship.StiffenerRow#getPlate
	 * @model opposite="plate" containment="true"
	 * @generated
	 */
	EList<StiffenerRow> getStiffenerRows();

	/**
	 * Returns the value of the '<em><b>Openings</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Opening}.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Opening#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Openings</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getPlate_Openings()
	 * @see org.hogsag.model.ship.Opening#getPlate
	 * @model opposite="plate" containment="true"
	 * @generated
	 */
	EList<Opening> getOpenings();

} // Plate
