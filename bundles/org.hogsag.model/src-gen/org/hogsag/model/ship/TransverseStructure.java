/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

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
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getBulkheadKind <em>Bulkhead Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCorrugationFlangeM <em>Corrugation Flange M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getBulkheadStiffenerProfile <em>Bulkhead Stiffener Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getStringerCount <em>Stringer Count</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getStringerDepthM <em>Stringer Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getStringerThicknessMm <em>Stringer Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getStringerFacePlate <em>Stringer Face Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolBottomWidthM <em>Upper Stool Bottom Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getShelfThicknessMm <em>Shelf Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getDiaphragmThicknessMm <em>Diaphragm Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getStoolStiffenerProfile <em>Stool Stiffener Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getTankWebDepthM <em>Tank Web Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getWebFacePlate <em>Web Face Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getWebStiffenerProfile <em>Web Stiffener Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketLengthM <em>Frame Bracket Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketDepthM <em>Frame Bracket Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketThicknessMm <em>Frame Bracket Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCrossTieHeightM <em>Cross Tie Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCrossTieDepthM <em>Cross Tie Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCrossTieThicknessMm <em>Cross Tie Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getHatchEndBeamDepthM <em>Hatch End Beam Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getHatchEndBeamThicknessMm <em>Hatch End Beam Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCoamingThicknessMm <em>Coaming Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckBeamProfile <em>Cross Deck Beam Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckGirderProfile <em>Cross Deck Girder Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getManholeHeightM <em>Manhole Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getManholeClearanceM <em>Manhole Clearance M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.TransverseStructure#getReinforcements <em>Reinforcements</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Bulkhead Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.BulkheadKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: corrugated under hatches or where corrugations are given, and otherwise plane.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bulkhead Kind</em>' attribute.
	 * @see org.hogsag.model.ship.BulkheadKind
	 * @see #setBulkheadKind(BulkheadKind)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_BulkheadKind()
	 * @model
	 * @generated
	 */
	BulkheadKind getBulkheadKind();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getBulkheadKind <em>Bulkhead Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bulkhead Kind</em>' attribute.
	 * @see org.hogsag.model.ship.BulkheadKind
	 * @see #getBulkheadKind()
	 * @generated
	 */
	void setBulkheadKind(BulkheadKind value);

	/**
	 * Returns the value of the '<em><b>Corrugation Flange M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Corrugation Flange M</em>' attribute.
	 * @see #setCorrugationFlangeM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CorrugationFlangeM()
	 * @model
	 * @generated
	 */
	Double getCorrugationFlangeM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCorrugationFlangeM <em>Corrugation Flange M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corrugation Flange M</em>' attribute.
	 * @see #getCorrugationFlangeM()
	 * @generated
	 */
	void setCorrugationFlangeM(Double value);

	/**
	 * Returns the value of the '<em><b>Bulkhead Stiffener Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of plane bulkheads and of the ends of tanks.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bulkhead Stiffener Profile</em>' attribute.
	 * @see #setBulkheadStiffenerProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_BulkheadStiffenerProfile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getBulkheadStiffenerProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getBulkheadStiffenerProfile <em>Bulkhead Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bulkhead Stiffener Profile</em>' attribute.
	 * @see #getBulkheadStiffenerProfile()
	 * @generated
	 */
	void setBulkheadStiffenerProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Stringer Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * On a plane bulkhead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stringer Count</em>' attribute.
	 * @see #setStringerCount(Integer)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_StringerCount()
	 * @model
	 * @generated
	 */
	Integer getStringerCount();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getStringerCount <em>Stringer Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stringer Count</em>' attribute.
	 * @see #getStringerCount()
	 * @generated
	 */
	void setStringerCount(Integer value);

	/**
	 * Returns the value of the '<em><b>Stringer Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stringer Depth M</em>' attribute.
	 * @see #setStringerDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_StringerDepthM()
	 * @model
	 * @generated
	 */
	Double getStringerDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getStringerDepthM <em>Stringer Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stringer Depth M</em>' attribute.
	 * @see #getStringerDepthM()
	 * @generated
	 */
	void setStringerDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Stringer Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stringer Thickness Mm</em>' attribute.
	 * @see #setStringerThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_StringerThicknessMm()
	 * @model
	 * @generated
	 */
	Double getStringerThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getStringerThicknessMm <em>Stringer Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stringer Thickness Mm</em>' attribute.
	 * @see #getStringerThicknessMm()
	 * @generated
	 */
	void setStringerThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Stringer Face Plate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stringer Face Plate</em>' attribute.
	 * @see #setStringerFacePlate(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_StringerFacePlate()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getStringerFacePlate();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getStringerFacePlate <em>Stringer Face Plate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stringer Face Plate</em>' attribute.
	 * @see #getStringerFacePlate()
	 * @generated
	 */
	void setStringerFacePlate(Profile value);

	/**
	 * Returns the value of the '<em><b>Upper Stool Bottom Width M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * upperStoolWidthM is its width at the deck.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Upper Stool Bottom Width M</em>' attribute.
	 * @see #setUpperStoolBottomWidthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_UpperStoolBottomWidthM()
	 * @model
	 * @generated
	 */
	Double getUpperStoolBottomWidthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getUpperStoolBottomWidthM <em>Upper Stool Bottom Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upper Stool Bottom Width M</em>' attribute.
	 * @see #getUpperStoolBottomWidthM()
	 * @generated
	 */
	void setUpperStoolBottomWidthM(Double value);

	/**
	 * Returns the value of the '<em><b>Shelf Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shelf Thickness Mm</em>' attribute.
	 * @see #setShelfThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_ShelfThicknessMm()
	 * @model
	 * @generated
	 */
	Double getShelfThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getShelfThicknessMm <em>Shelf Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shelf Thickness Mm</em>' attribute.
	 * @see #getShelfThicknessMm()
	 * @generated
	 */
	void setShelfThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Diaphragm Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Diaphragm Thickness Mm</em>' attribute.
	 * @see #setDiaphragmThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_DiaphragmThicknessMm()
	 * @model
	 * @generated
	 */
	Double getDiaphragmThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getDiaphragmThicknessMm <em>Diaphragm Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diaphragm Thickness Mm</em>' attribute.
	 * @see #getDiaphragmThicknessMm()
	 * @generated
	 */
	void setDiaphragmThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Stool Stiffener Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stool Stiffener Profile</em>' attribute.
	 * @see #setStoolStiffenerProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_StoolStiffenerProfile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getStoolStiffenerProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getStoolStiffenerProfile <em>Stool Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stool Stiffener Profile</em>' attribute.
	 * @see #getStoolStiffenerProfile()
	 * @generated
	 */
	void setStoolStiffenerProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Tank Web Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the rings in hopper and topside tanks.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tank Web Depth M</em>' attribute.
	 * @see #setTankWebDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_TankWebDepthM()
	 * @model
	 * @generated
	 */
	Double getTankWebDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getTankWebDepthM <em>Tank Web Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tank Web Depth M</em>' attribute.
	 * @see #getTankWebDepthM()
	 * @generated
	 */
	void setTankWebDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Web Face Plate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Web Face Plate</em>' attribute.
	 * @see #setWebFacePlate(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_WebFacePlate()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getWebFacePlate();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getWebFacePlate <em>Web Face Plate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Web Face Plate</em>' attribute.
	 * @see #getWebFacePlate()
	 * @generated
	 */
	void setWebFacePlate(Profile value);

	/**
	 * Returns the value of the '<em><b>Web Stiffener Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Web Stiffener Profile</em>' attribute.
	 * @see #setWebStiffenerProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_WebStiffenerProfile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getWebStiffenerProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getWebStiffenerProfile <em>Web Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Web Stiffener Profile</em>' attribute.
	 * @see #getWebStiffenerProfile()
	 * @generated
	 */
	void setWebStiffenerProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Frame Bracket Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Along the side shell.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frame Bracket Length M</em>' attribute.
	 * @see #setFrameBracketLengthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_FrameBracketLengthM()
	 * @model
	 * @generated
	 */
	Double getFrameBracketLengthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketLengthM <em>Frame Bracket Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frame Bracket Length M</em>' attribute.
	 * @see #getFrameBracketLengthM()
	 * @generated
	 */
	void setFrameBracketLengthM(Double value);

	/**
	 * Returns the value of the '<em><b>Frame Bracket Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frame Bracket Depth M</em>' attribute.
	 * @see #setFrameBracketDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_FrameBracketDepthM()
	 * @model
	 * @generated
	 */
	Double getFrameBracketDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketDepthM <em>Frame Bracket Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frame Bracket Depth M</em>' attribute.
	 * @see #getFrameBracketDepthM()
	 * @generated
	 */
	void setFrameBracketDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Frame Bracket Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frame Bracket Thickness Mm</em>' attribute.
	 * @see #setFrameBracketThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_FrameBracketThicknessMm()
	 * @model
	 * @generated
	 */
	Double getFrameBracketThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getFrameBracketThicknessMm <em>Frame Bracket Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frame Bracket Thickness Mm</em>' attribute.
	 * @see #getFrameBracketThicknessMm()
	 * @generated
	 */
	void setFrameBracketThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Cross Tie Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of its middle, above the baseline. Absent: there are no cross ties.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cross Tie Height M</em>' attribute.
	 * @see #setCrossTieHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CrossTieHeightM()
	 * @model
	 * @generated
	 */
	Double getCrossTieHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCrossTieHeightM <em>Cross Tie Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Tie Height M</em>' attribute.
	 * @see #getCrossTieHeightM()
	 * @generated
	 */
	void setCrossTieHeightM(Double value);

	/**
	 * Returns the value of the '<em><b>Cross Tie Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cross Tie Depth M</em>' attribute.
	 * @see #setCrossTieDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CrossTieDepthM()
	 * @model
	 * @generated
	 */
	Double getCrossTieDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCrossTieDepthM <em>Cross Tie Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Tie Depth M</em>' attribute.
	 * @see #getCrossTieDepthM()
	 * @generated
	 */
	void setCrossTieDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Cross Tie Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cross Tie Thickness Mm</em>' attribute.
	 * @see #setCrossTieThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CrossTieThicknessMm()
	 * @model
	 * @generated
	 */
	Double getCrossTieThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCrossTieThicknessMm <em>Cross Tie Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Tie Thickness Mm</em>' attribute.
	 * @see #getCrossTieThicknessMm()
	 * @generated
	 */
	void setCrossTieThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Hatch End Beam Depth M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hatch End Beam Depth M</em>' attribute.
	 * @see #setHatchEndBeamDepthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_HatchEndBeamDepthM()
	 * @model
	 * @generated
	 */
	Double getHatchEndBeamDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getHatchEndBeamDepthM <em>Hatch End Beam Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hatch End Beam Depth M</em>' attribute.
	 * @see #getHatchEndBeamDepthM()
	 * @generated
	 */
	void setHatchEndBeamDepthM(Double value);

	/**
	 * Returns the value of the '<em><b>Hatch End Beam Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hatch End Beam Thickness Mm</em>' attribute.
	 * @see #setHatchEndBeamThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_HatchEndBeamThicknessMm()
	 * @model
	 * @generated
	 */
	Double getHatchEndBeamThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getHatchEndBeamThicknessMm <em>Hatch End Beam Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hatch End Beam Thickness Mm</em>' attribute.
	 * @see #getHatchEndBeamThicknessMm()
	 * @generated
	 */
	void setHatchEndBeamThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Coaming Thickness Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coaming Thickness Mm</em>' attribute.
	 * @see #setCoamingThicknessMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CoamingThicknessMm()
	 * @model
	 * @generated
	 */
	Double getCoamingThicknessMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCoamingThicknessMm <em>Coaming Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coaming Thickness Mm</em>' attribute.
	 * @see #getCoamingThicknessMm()
	 * @generated
	 */
	void setCoamingThicknessMm(Double value);

	/**
	 * Returns the value of the '<em><b>Cross Deck Beam Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cross Deck Beam Profile</em>' attribute.
	 * @see #setCrossDeckBeamProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CrossDeckBeamProfile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getCrossDeckBeamProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckBeamProfile <em>Cross Deck Beam Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Deck Beam Profile</em>' attribute.
	 * @see #getCrossDeckBeamProfile()
	 * @generated
	 */
	void setCrossDeckBeamProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Cross Deck Girder Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cross Deck Girder Profile</em>' attribute.
	 * @see #setCrossDeckGirderProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_CrossDeckGirderProfile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getCrossDeckGirderProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getCrossDeckGirderProfile <em>Cross Deck Girder Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Deck Girder Profile</em>' attribute.
	 * @see #getCrossDeckGirderProfile()
	 * @generated
	 */
	void setCrossDeckGirderProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Manhole Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Across the web of a floor, girder or stringer; 0 if there are none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Manhole Height M</em>' attribute.
	 * @see #setManholeHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_ManholeHeightM()
	 * @model
	 * @generated
	 */
	Double getManholeHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getManholeHeightM <em>Manhole Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Manhole Height M</em>' attribute.
	 * @see #getManholeHeightM()
	 * @generated
	 */
	void setManholeHeightM(Double value);

	/**
	 * Returns the value of the '<em><b>Manhole Clearance M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * No manhole is nearer than this to a hopper or a stool.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Manhole Clearance M</em>' attribute.
	 * @see #setManholeClearanceM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_ManholeClearanceM()
	 * @model
	 * @generated
	 */
	Double getManholeClearanceM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.TransverseStructure#getManholeClearanceM <em>Manhole Clearance M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Manhole Clearance M</em>' attribute.
	 * @see #getManholeClearanceM()
	 * @generated
	 */
	void setManholeClearanceM(Double value);

	/**
	 * Returns the value of the '<em><b>Reinforcements</b></em>' containment reference list.
	 * The list contents are of type {@link org.hogsag.model.ship.Reinforcement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reinforcements</em>' containment reference list.
	 * @see org.hogsag.model.ship.ShipPackage#getTransverseStructure_Reinforcements()
	 * @model containment="true"
	 * @generated
	 */
	EList<Reinforcement> getReinforcements();

} // TransverseStructure
