/**
 */
package org.hogsag.model.ship;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Strake</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Strake#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Strake#getWidthM <em>Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Strake#getThicknessMm <em>Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Strake#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Strake#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Strake#getVoluntaryAdditionMm <em>Voluntary Addition Mm</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getStrake()
 * @model
 * @generated
 */
public interface Strake extends Member {
	/**
	 * Returns the value of the '<em><b>Plate</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Plate#getStrakes <em>Strakes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plate</em>' container reference.
	 * @see #setPlate(Plate)
	 * @see org.hogsag.model.ship.ShipPackage#getStrake_Plate()
	 * @see org.hogsag.model.ship.Plate#getStrakes
	 * @model opposite="strakes" resolveProxies="false"
	 * @generated
	 */
	Plate getPlate();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Strake#getPlate <em>Plate</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plate</em>' container reference.
	 * @see #getPlate()
	 * @generated
	 */
	void setPlate(Plate value);

	/**
	 * Returns the value of the '<em><b>Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Along the plate. Absent on the last strake, which takes the rest.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width M</em>' attribute.
	 * @see #setWidthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getStrake_WidthM()
	 * @model
	 * @generated
	 */
	Double getWidthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Strake#getWidthM <em>Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width M</em>' attribute.
	 * @see #getWidthM()
	 * @generated
	 */
	void setWidthM(Double value);

	/**
	 * Returns the value of the '<em><b>Thickness Mm</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Gross, as built.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Thickness Mm</em>' attribute.
	 * @see #isSetThicknessMm()
	 * @see #unsetThicknessMm()
	 * @see #setThicknessMm(double)
	 * @see org.hogsag.model.ship.ShipPackage#getStrake_ThicknessMm()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Strake#getThicknessMm <em>Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Thickness Mm</em>' attribute.
	 * @see #isSetThicknessMm()
	 * @see #unsetThicknessMm()
	 * @see #getThicknessMm()
	 * @generated
	 */
	void setThicknessMm(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Strake#getThicknessMm <em>Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetThicknessMm()
	 * @see #getThicknessMm()
	 * @see #setThicknessMm(double)
	 * @generated
	 */
	void unsetThicknessMm();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Strake#getThicknessMm <em>Thickness Mm</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Thickness Mm</em>' attribute is set.
	 * @see #unsetThicknessMm()
	 * @see #getThicknessMm()
	 * @see #setThicknessMm(double)
	 * @generated
	 */
	boolean isSetThicknessMm();

	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.hogsag.model.ship.ShipPackage#getStrake_Material()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Strake#getMaterial <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' reference.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(Material value);

	/**
	 * Returns the value of the '<em><b>Corrosion Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Total t_c. Absent: from the compartments on either side.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corrosion Addition Mm</em>' attribute.
	 * @see #setCorrosionAdditionMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getStrake_CorrosionAdditionMm()
	 * @model
	 * @generated
	 */
	Double getCorrosionAdditionMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Strake#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corrosion Addition Mm</em>' attribute.
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 */
	void setCorrosionAdditionMm(Double value);

	/**
	 * Returns the value of the '<em><b>Voluntary Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The owner's extra, which is not counted as strength.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Voluntary Addition Mm</em>' attribute.
	 * @see #setVoluntaryAdditionMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getStrake_VoluntaryAdditionMm()
	 * @model
	 * @generated
	 */
	Double getVoluntaryAdditionMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Strake#getVoluntaryAdditionMm <em>Voluntary Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Voluntary Addition Mm</em>' attribute.
	 * @see #getVoluntaryAdditionMm()
	 * @generated
	 */
	void setVoluntaryAdditionMm(Double value);

} // Strake
