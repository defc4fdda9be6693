/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

import org.hogsag.model.profile.Profile;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transverse Structure</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Gross scantlings of the members that a section does not show.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getFloorThicknessMm <em>Floor Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getWebFrameThicknessMm <em>Web Frame Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getWebFrameDepthM <em>Web Frame Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getSideFrameProfile <em>Side Frame Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getBulkheadThicknessMm <em>Bulkhead Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCorrugationSpacingM <em>Corrugation Spacing M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCorrugationDepthM <em>Corrugation Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolHeightM <em>Lower Stool Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolBaseWidthM <em>Lower Stool Base Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolTopWidthM <em>Lower Stool Top Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolHeightM <em>Upper Stool Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolWidthM <em>Upper Stool Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getStoolThicknessMm <em>Stool Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckThicknessMm <em>Cross Deck Thickness Mm</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure()
 * @model
 * @generated
 */
public interface TransverseStructure extends EObject {
	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_Material()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getMaterial <em>Material</em>}' reference.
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
	 * @return the value of the '<em>Corrosion Addition Mm</em>' attribute.
	 * @see #setCorrosionAdditionMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CorrosionAdditionMm()
	 * @model
	 * @generated
	 */
	Double getCorrosionAdditionMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corrosion Addition Mm</em>' attribute.
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 */
	void setCorrosionAdditionMm(Double value);

	/**
	 * Returns the value of the '<em><b>Floor Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Floor Thickness Mm</em>' attribute.
	 * @see #setFloorThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_FloorThicknessMm()
	 * @model
	 * @generated
	 */
	Double getFloorThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getFloorThicknessMm <em>Floor Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Floor Thickness Mm</em>' attribute.
	 * @see #getFloorThicknessMm()
	 * @generated
	 */
	void setFloorThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Web Frame Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Web Frame Thickness Mm</em>' attribute.
	 * @see #setWebFrameThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_WebFrameThicknessMm()
	 * @model
	 * @generated
	 */
	Double getWebFrameThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getWebFrameThicknessMm <em>Web Frame Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Web Frame Thickness Mm</em>' attribute.
	 * @see #getWebFrameThicknessMm()
	 * @generated
	 */
	void setWebFrameThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Web Frame Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Web Frame Depth M</em>' attribute.
	 * @see #setWebFrameDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_WebFrameDepthM()
	 * @model
	 * @generated
	 */
	Double getWebFrameDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getWebFrameDepthM <em>Web Frame Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Web Frame Depth M</em>' attribute.
	 * @see #getWebFrameDepthM()
	 * @generated
	 */
	void setWebFrameDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Side Frame Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Side Frame Profile</em>' attribute.
	 * @see #setSideFrameProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_SideFrameProfile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getSideFrameProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getSideFrameProfile <em>Side Frame Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Side Frame Profile</em>' attribute.
	 * @see #getSideFrameProfile()
	 * @generated
	 */
	void setSideFrameProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Bulkhead Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bulkhead Thickness Mm</em>' attribute.
	 * @see #setBulkheadThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_BulkheadThicknessMm()
	 * @model
	 * @generated
	 */
	Double getBulkheadThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getBulkheadThicknessMm <em>Bulkhead Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bulkhead Thickness Mm</em>' attribute.
	 * @see #getBulkheadThicknessMm()
	 * @generated
	 */
	void setBulkheadThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Corrugation Spacing M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Corrugation Spacing M</em>' attribute.
	 * @see #setCorrugationSpacingM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CorrugationSpacingM()
	 * @model
	 * @generated
	 */
	Double getCorrugationSpacingM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCorrugationSpacingM <em>Corrugation Spacing M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corrugation Spacing M</em>' attribute.
	 * @see #getCorrugationSpacingM()
	 * @generated
	 */
	void setCorrugationSpacingM(Double value);

	/**
	 * Returns the value of the '<em><b>Corrugation Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Corrugation Depth M</em>' attribute.
	 * @see #setCorrugationDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CorrugationDepthM()
	 * @model
	 * @generated
	 */
	Double getCorrugationDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCorrugationDepthM <em>Corrugation Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corrugation Depth M</em>' attribute.
	 * @see #getCorrugationDepthM()
	 * @generated
	 */
	void setCorrugationDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Lower Stool Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lower Stool Height M</em>' attribute.
	 * @see #setLowerStoolHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_LowerStoolHeightM()
	 * @model
	 * @generated
	 */
	Double getLowerStoolHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolHeightM <em>Lower Stool Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lower Stool Height M</em>' attribute.
	 * @see #getLowerStoolHeightM()
	 * @generated
	 */
	void setLowerStoolHeightM(Double value);

	/**
	 * Returns the value of the '<em><b>Lower Stool Base Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lower Stool Base Width M</em>' attribute.
	 * @see #setLowerStoolBaseWidthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_LowerStoolBaseWidthM()
	 * @model
	 * @generated
	 */
	Double getLowerStoolBaseWidthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolBaseWidthM <em>Lower Stool Base Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lower Stool Base Width M</em>' attribute.
	 * @see #getLowerStoolBaseWidthM()
	 * @generated
	 */
	void setLowerStoolBaseWidthM(Double value);

	/**
	 * Returns the value of the '<em><b>Lower Stool Top Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lower Stool Top Width M</em>' attribute.
	 * @see #setLowerStoolTopWidthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_LowerStoolTopWidthM()
	 * @model
	 * @generated
	 */
	Double getLowerStoolTopWidthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getLowerStoolTopWidthM <em>Lower Stool Top Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lower Stool Top Width M</em>' attribute.
	 * @see #getLowerStoolTopWidthM()
	 * @generated
	 */
	void setLowerStoolTopWidthM(Double value);

	/**
	 * Returns the value of the '<em><b>Upper Stool Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Upper Stool Height M</em>' attribute.
	 * @see #setUpperStoolHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_UpperStoolHeightM()
	 * @model
	 * @generated
	 */
	Double getUpperStoolHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolHeightM <em>Upper Stool Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upper Stool Height M</em>' attribute.
	 * @see #getUpperStoolHeightM()
	 * @generated
	 */
	void setUpperStoolHeightM(Double value);

	/**
	 * Returns the value of the '<em><b>Upper Stool Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Upper Stool Width M</em>' attribute.
	 * @see #setUpperStoolWidthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_UpperStoolWidthM()
	 * @model
	 * @generated
	 */
	Double getUpperStoolWidthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolWidthM <em>Upper Stool Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upper Stool Width M</em>' attribute.
	 * @see #getUpperStoolWidthM()
	 * @generated
	 */
	void setUpperStoolWidthM(Double value);

	/**
	 * Returns the value of the '<em><b>Stool Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stool Thickness Mm</em>' attribute.
	 * @see #setStoolThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_StoolThicknessMm()
	 * @model
	 * @generated
	 */
	Double getStoolThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getStoolThicknessMm <em>Stool Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stool Thickness Mm</em>' attribute.
	 * @see #getStoolThicknessMm()
	 * @generated
	 */
	void setStoolThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Cross Deck Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cross Deck Thickness Mm</em>' attribute.
	 * @see #setCrossDeckThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CrossDeckThicknessMm()
	 * @model
	 * @generated
	 */
	Double getCrossDeckThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckThicknessMm <em>Cross Deck Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Deck Thickness Mm</em>' attribute.
	 * @see #getCrossDeckThicknessMm()
	 * @generated
	 */
	void setCrossDeckThicknessMm(Double value);

} // TransverseStructure
