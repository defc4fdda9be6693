/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Limit Station</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.LimitStation#getXM <em>XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LimitStation#getHoggingKNm <em>Hogging KNm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LimitStation#getSaggingKNm <em>Sagging KNm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LimitStation#getPositiveShearKN <em>Positive Shear KN</em>}</li>
 *   <li>{@link org.hogsag.model.ship.LimitStation#getNegativeShearKN <em>Negative Shear KN</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getLimitStation()
 * @model
 * @generated
 */
public interface LimitStation extends EObject {
	/**
	 * Returns the value of the '<em><b>XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>XM</em>' attribute.
	 * @see #isSetXM()
	 * @see #unsetXM()
	 * @see #setXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getLimitStation_XM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LimitStation#getXM <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>XM</em>' attribute.
	 * @see #isSetXM()
	 * @see #unsetXM()
	 * @see #getXM()
	 * @generated
	 */
	void setXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.LimitStation#getXM <em>XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetXM()
	 * @see #getXM()
	 * @see #setXM(double)
	 * @generated
	 */
	void unsetXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.LimitStation#getXM <em>XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>XM</em>' attribute is set.
	 * @see #unsetXM()
	 * @see #getXM()
	 * @see #setXM(double)
	 * @generated
	 */
	boolean isSetXM();

	/**
	 * Returns the value of the '<em><b>Hogging KNm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Positive.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hogging KNm</em>' attribute.
	 * @see #setHoggingKNm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLimitStation_HoggingKNm()
	 * @model
	 * @generated
	 */
	Double getHoggingKNm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LimitStation#getHoggingKNm <em>Hogging KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hogging KNm</em>' attribute.
	 * @see #getHoggingKNm()
	 * @generated
	 */
	void setHoggingKNm(Double value);

	/**
	 * Returns the value of the '<em><b>Sagging KNm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Negative.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sagging KNm</em>' attribute.
	 * @see #setSaggingKNm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLimitStation_SaggingKNm()
	 * @model
	 * @generated
	 */
	Double getSaggingKNm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LimitStation#getSaggingKNm <em>Sagging KNm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sagging KNm</em>' attribute.
	 * @see #getSaggingKNm()
	 * @generated
	 */
	void setSaggingKNm(Double value);

	/**
	 * Returns the value of the '<em><b>Positive Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Positive Shear KN</em>' attribute.
	 * @see #setPositiveShearKN(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLimitStation_PositiveShearKN()
	 * @model
	 * @generated
	 */
	Double getPositiveShearKN();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LimitStation#getPositiveShearKN <em>Positive Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Positive Shear KN</em>' attribute.
	 * @see #getPositiveShearKN()
	 * @generated
	 */
	void setPositiveShearKN(Double value);

	/**
	 * Returns the value of the '<em><b>Negative Shear KN</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Negative.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Negative Shear KN</em>' attribute.
	 * @see #setNegativeShearKN(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getLimitStation_NegativeShearKN()
	 * @model
	 * @generated
	 */
	Double getNegativeShearKN();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.LimitStation#getNegativeShearKN <em>Negative Shear KN</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Negative Shear KN</em>' attribute.
	 * @see #getNegativeShearKN()
	 * @generated
	 */
	void setNegativeShearKN(Double value);

} // LimitStation
