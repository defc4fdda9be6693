/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Opening</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Opening#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Opening#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Opening#getCentreM <em>Centre M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Opening#getBreadthM <em>Breadth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Opening#getLengthM <em>Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Opening#getShape <em>Shape</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getOpening()
 * @model
 * @generated
 */
public interface Opening extends EObject {
	/**
	 * Returns the value of the '<em><b>Plate</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Plate#getOpenings <em>Openings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plate</em>' container reference.
	 * @see #setPlate(Plate)
	 * @see org.hogsag.model.ship.ShipPackage#getOpening_Plate()
	 * @see org.hogsag.model.ship.Plate#getOpenings
	 * @model opposite="openings" resolveProxies="false"
	 * @generated
	 */
	Plate getPlate();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Opening#getPlate <em>Plate</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plate</em>' container reference.
	 * @see #getPlate()
	 * @generated
	 */
	void setPlate(Plate value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getOpening_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Opening#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Centre M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Along the plate from end 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centre M</em>' attribute.
	 * @see #isSetCentreM()
	 * @see #unsetCentreM()
	 * @see #setCentreM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getOpening_CentreM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getCentreM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Opening#getCentreM <em>Centre M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centre M</em>' attribute.
	 * @see #isSetCentreM()
	 * @see #unsetCentreM()
	 * @see #getCentreM()
	 * @generated
	 */
	void setCentreM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Opening#getCentreM <em>Centre M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCentreM()
	 * @see #getCentreM()
	 * @see #setCentreM(double)
	 * @generated
	 */
	void unsetCentreM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Opening#getCentreM <em>Centre M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Centre M</em>' attribute is set.
	 * @see #unsetCentreM()
	 * @see #getCentreM()
	 * @see #setCentreM(double)
	 * @generated
	 */
	boolean isSetCentreM();

	/**
	 * Returns the value of the '<em><b>Breadth M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Breadth M</em>' attribute.
	 * @see #isSetBreadthM()
	 * @see #unsetBreadthM()
	 * @see #setBreadthM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getOpening_BreadthM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getBreadthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Opening#getBreadthM <em>Breadth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Breadth M</em>' attribute.
	 * @see #isSetBreadthM()
	 * @see #unsetBreadthM()
	 * @see #getBreadthM()
	 * @generated
	 */
	void setBreadthM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Opening#getBreadthM <em>Breadth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBreadthM()
	 * @see #getBreadthM()
	 * @see #setBreadthM(double)
	 * @generated
	 */
	void unsetBreadthM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Opening#getBreadthM <em>Breadth M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Breadth M</em>' attribute is set.
	 * @see #unsetBreadthM()
	 * @see #getBreadthM()
	 * @see #setBreadthM(double)
	 * @generated
	 */
	boolean isSetBreadthM();

	/**
	 * Returns the value of the '<em><b>Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Fore and aft.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length M</em>' attribute.
	 * @see #setLengthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getOpening_LengthM()
	 * @model
	 * @generated
	 */
	Double getLengthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Opening#getLengthM <em>Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length M</em>' attribute.
	 * @see #getLengthM()
	 * @generated
	 */
	void setLengthM(Double value);

	/**
	 * Returns the value of the '<em><b>Shape</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.OpeningShape}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shape</em>' attribute.
	 * @see org.hogsag.model.ship.OpeningShape
	 * @see #setShape(OpeningShape)
	 * @see org.hogsag.model.ship.ShipPackage#getOpening_Shape()
	 * @model
	 * @generated
	 */
	OpeningShape getShape();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Opening#getShape <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shape</em>' attribute.
	 * @see org.hogsag.model.ship.OpeningShape
	 * @see #getShape()
	 * @generated
	 */
	void setShape(OpeningShape value);

} // Opening
