/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Weight</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One block of the lightweight.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Weight#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Weight#getAftXM <em>Aft XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Weight#getForeXM <em>Fore XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Weight#getMassT <em>Mass T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Weight#getCentreXM <em>Centre XM</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getWeight()
 * @model
 * @generated
 */
public interface Weight extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getWeight_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Weight#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Aft XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Aft XM</em>' attribute.
	 * @see #isSetAftXM()
	 * @see #unsetAftXM()
	 * @see #setAftXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getWeight_AftXM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getAftXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Weight#getAftXM <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aft XM</em>' attribute.
	 * @see #isSetAftXM()
	 * @see #unsetAftXM()
	 * @see #getAftXM()
	 * @generated
	 */
	void setAftXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Weight#getAftXM <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAftXM()
	 * @see #getAftXM()
	 * @see #setAftXM(double)
	 * @generated
	 */
	void unsetAftXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Weight#getAftXM <em>Aft XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Aft XM</em>' attribute is set.
	 * @see #unsetAftXM()
	 * @see #getAftXM()
	 * @see #setAftXM(double)
	 * @generated
	 */
	boolean isSetAftXM();

	/**
	 * Returns the value of the '<em><b>Fore XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fore XM</em>' attribute.
	 * @see #isSetForeXM()
	 * @see #unsetForeXM()
	 * @see #setForeXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getWeight_ForeXM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getForeXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Weight#getForeXM <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fore XM</em>' attribute.
	 * @see #isSetForeXM()
	 * @see #unsetForeXM()
	 * @see #getForeXM()
	 * @generated
	 */
	void setForeXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Weight#getForeXM <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetForeXM()
	 * @see #getForeXM()
	 * @see #setForeXM(double)
	 * @generated
	 */
	void unsetForeXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Weight#getForeXM <em>Fore XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fore XM</em>' attribute is set.
	 * @see #unsetForeXM()
	 * @see #getForeXM()
	 * @see #setForeXM(double)
	 * @generated
	 */
	boolean isSetForeXM();

	/**
	 * Returns the value of the '<em><b>Mass T</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mass T</em>' attribute.
	 * @see #isSetMassT()
	 * @see #unsetMassT()
	 * @see #setMassT(double)
	 * @see org.hogsag.model.ship.ShipPackage#getWeight_MassT()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getMassT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Weight#getMassT <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass T</em>' attribute.
	 * @see #isSetMassT()
	 * @see #unsetMassT()
	 * @see #getMassT()
	 * @generated
	 */
	void setMassT(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Weight#getMassT <em>Mass T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMassT()
	 * @see #getMassT()
	 * @see #setMassT(double)
	 * @generated
	 */
	void unsetMassT();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Weight#getMassT <em>Mass T</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Mass T</em>' attribute is set.
	 * @see #unsetMassT()
	 * @see #getMassT()
	 * @see #setMassT(double)
	 * @generated
	 */
	boolean isSetMassT();

	/**
	 * Returns the value of the '<em><b>Centre XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: the middle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centre XM</em>' attribute.
	 * @see #setCentreXM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getWeight_CentreXM()
	 * @model
	 * @generated
	 */
	Double getCentreXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Weight#getCentreXM <em>Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centre XM</em>' attribute.
	 * @see #getCentreXM()
	 * @generated
	 */
	void setCentreXM(Double value);

} // Weight
