/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.profile.Profile;

import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.TransverseStructure;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Transverse Structure</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getFloorThicknessMm <em>Floor Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getWebFrameThicknessMm <em>Web Frame Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getWebFrameDepthM <em>Web Frame Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getSideFrameProfile <em>Side Frame Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getBulkheadThicknessMm <em>Bulkhead Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCorrugationSpacingM <em>Corrugation Spacing M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCorrugationDepthM <em>Corrugation Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getLowerStoolHeightM <em>Lower Stool Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getLowerStoolBaseWidthM <em>Lower Stool Base Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getLowerStoolTopWidthM <em>Lower Stool Top Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getUpperStoolHeightM <em>Upper Stool Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getUpperStoolWidthM <em>Upper Stool Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getStoolThicknessMm <em>Stool Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCrossDeckThicknessMm <em>Cross Deck Thickness Mm</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TransverseStructureImpl extends MinimalEObjectImpl.Container implements TransverseStructure {
	/**
	 * The cached value of the '{@link #getMaterial() <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected Material material;

	/**
	 * The default value of the '{@link #getCorrosionAdditionMm() <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double CORROSION_ADDITION_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorrosionAdditionMm() <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 * @ordered
	 */
	protected Double corrosionAdditionMm = CORROSION_ADDITION_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getFloorThicknessMm() <em>Floor Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFloorThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double FLOOR_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFloorThicknessMm() <em>Floor Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFloorThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double floorThicknessMm = FLOOR_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getWebFrameThicknessMm() <em>Web Frame Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebFrameThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double WEB_FRAME_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWebFrameThicknessMm() <em>Web Frame Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebFrameThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double webFrameThicknessMm = WEB_FRAME_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getWebFrameDepthM() <em>Web Frame Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebFrameDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double WEB_FRAME_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWebFrameDepthM() <em>Web Frame Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebFrameDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double webFrameDepthM = WEB_FRAME_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getSideFrameProfile() <em>Side Frame Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSideFrameProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile SIDE_FRAME_PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSideFrameProfile() <em>Side Frame Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSideFrameProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile sideFrameProfile = SIDE_FRAME_PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBulkheadThicknessMm() <em>Bulkhead Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkheadThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double BULKHEAD_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBulkheadThicknessMm() <em>Bulkhead Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkheadThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double bulkheadThicknessMm = BULKHEAD_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCorrugationSpacingM() <em>Corrugation Spacing M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrugationSpacingM()
	 * @generated
	 * @ordered
	 */
	protected static final Double CORRUGATION_SPACING_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorrugationSpacingM() <em>Corrugation Spacing M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrugationSpacingM()
	 * @generated
	 * @ordered
	 */
	protected Double corrugationSpacingM = CORRUGATION_SPACING_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getCorrugationDepthM() <em>Corrugation Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrugationDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double CORRUGATION_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorrugationDepthM() <em>Corrugation Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrugationDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double corrugationDepthM = CORRUGATION_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowerStoolHeightM() <em>Lower Stool Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerStoolHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOWER_STOOL_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowerStoolHeightM() <em>Lower Stool Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerStoolHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double lowerStoolHeightM = LOWER_STOOL_HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowerStoolBaseWidthM() <em>Lower Stool Base Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerStoolBaseWidthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOWER_STOOL_BASE_WIDTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowerStoolBaseWidthM() <em>Lower Stool Base Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerStoolBaseWidthM()
	 * @generated
	 * @ordered
	 */
	protected Double lowerStoolBaseWidthM = LOWER_STOOL_BASE_WIDTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowerStoolTopWidthM() <em>Lower Stool Top Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerStoolTopWidthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOWER_STOOL_TOP_WIDTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowerStoolTopWidthM() <em>Lower Stool Top Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowerStoolTopWidthM()
	 * @generated
	 * @ordered
	 */
	protected Double lowerStoolTopWidthM = LOWER_STOOL_TOP_WIDTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpperStoolHeightM() <em>Upper Stool Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperStoolHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double UPPER_STOOL_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpperStoolHeightM() <em>Upper Stool Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperStoolHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double upperStoolHeightM = UPPER_STOOL_HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpperStoolWidthM() <em>Upper Stool Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperStoolWidthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double UPPER_STOOL_WIDTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpperStoolWidthM() <em>Upper Stool Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperStoolWidthM()
	 * @generated
	 * @ordered
	 */
	protected Double upperStoolWidthM = UPPER_STOOL_WIDTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getStoolThicknessMm() <em>Stool Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoolThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double STOOL_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStoolThicknessMm() <em>Stool Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoolThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double stoolThicknessMm = STOOL_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossDeckThicknessMm() <em>Cross Deck Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDeckThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double CROSS_DECK_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossDeckThicknessMm() <em>Cross Deck Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDeckThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double crossDeckThicknessMm = CROSS_DECK_THICKNESS_MM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TransverseStructureImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.TRANSVERSE_STRUCTURE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Material getMaterial() {
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterial(Material newMaterial) {
		Material oldMaterial = material;
		material = newMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCorrosionAdditionMm() {
		return corrosionAdditionMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorrosionAdditionMm(Double newCorrosionAdditionMm) {
		Double oldCorrosionAdditionMm = corrosionAdditionMm;
		corrosionAdditionMm = newCorrosionAdditionMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM, oldCorrosionAdditionMm, corrosionAdditionMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFloorThicknessMm() {
		return floorThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFloorThicknessMm(Double newFloorThicknessMm) {
		Double oldFloorThicknessMm = floorThicknessMm;
		floorThicknessMm = newFloorThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM, oldFloorThicknessMm, floorThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWebFrameThicknessMm() {
		return webFrameThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWebFrameThicknessMm(Double newWebFrameThicknessMm) {
		Double oldWebFrameThicknessMm = webFrameThicknessMm;
		webFrameThicknessMm = newWebFrameThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM, oldWebFrameThicknessMm, webFrameThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWebFrameDepthM() {
		return webFrameDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWebFrameDepthM(Double newWebFrameDepthM) {
		Double oldWebFrameDepthM = webFrameDepthM;
		webFrameDepthM = newWebFrameDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M, oldWebFrameDepthM, webFrameDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getSideFrameProfile() {
		return sideFrameProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSideFrameProfile(Profile newSideFrameProfile) {
		Profile oldSideFrameProfile = sideFrameProfile;
		sideFrameProfile = newSideFrameProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE, oldSideFrameProfile, sideFrameProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBulkheadThicknessMm() {
		return bulkheadThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBulkheadThicknessMm(Double newBulkheadThicknessMm) {
		Double oldBulkheadThicknessMm = bulkheadThicknessMm;
		bulkheadThicknessMm = newBulkheadThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM, oldBulkheadThicknessMm, bulkheadThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCorrugationSpacingM() {
		return corrugationSpacingM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorrugationSpacingM(Double newCorrugationSpacingM) {
		Double oldCorrugationSpacingM = corrugationSpacingM;
		corrugationSpacingM = newCorrugationSpacingM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M, oldCorrugationSpacingM, corrugationSpacingM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCorrugationDepthM() {
		return corrugationDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorrugationDepthM(Double newCorrugationDepthM) {
		Double oldCorrugationDepthM = corrugationDepthM;
		corrugationDepthM = newCorrugationDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M, oldCorrugationDepthM, corrugationDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLowerStoolHeightM() {
		return lowerStoolHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowerStoolHeightM(Double newLowerStoolHeightM) {
		Double oldLowerStoolHeightM = lowerStoolHeightM;
		lowerStoolHeightM = newLowerStoolHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M, oldLowerStoolHeightM, lowerStoolHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLowerStoolBaseWidthM() {
		return lowerStoolBaseWidthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowerStoolBaseWidthM(Double newLowerStoolBaseWidthM) {
		Double oldLowerStoolBaseWidthM = lowerStoolBaseWidthM;
		lowerStoolBaseWidthM = newLowerStoolBaseWidthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M, oldLowerStoolBaseWidthM, lowerStoolBaseWidthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLowerStoolTopWidthM() {
		return lowerStoolTopWidthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowerStoolTopWidthM(Double newLowerStoolTopWidthM) {
		Double oldLowerStoolTopWidthM = lowerStoolTopWidthM;
		lowerStoolTopWidthM = newLowerStoolTopWidthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M, oldLowerStoolTopWidthM, lowerStoolTopWidthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getUpperStoolHeightM() {
		return upperStoolHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpperStoolHeightM(Double newUpperStoolHeightM) {
		Double oldUpperStoolHeightM = upperStoolHeightM;
		upperStoolHeightM = newUpperStoolHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M, oldUpperStoolHeightM, upperStoolHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getUpperStoolWidthM() {
		return upperStoolWidthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpperStoolWidthM(Double newUpperStoolWidthM) {
		Double oldUpperStoolWidthM = upperStoolWidthM;
		upperStoolWidthM = newUpperStoolWidthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M, oldUpperStoolWidthM, upperStoolWidthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStoolThicknessMm() {
		return stoolThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStoolThicknessMm(Double newStoolThicknessMm) {
		Double oldStoolThicknessMm = stoolThicknessMm;
		stoolThicknessMm = newStoolThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM, oldStoolThicknessMm, stoolThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCrossDeckThicknessMm() {
		return crossDeckThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossDeckThicknessMm(Double newCrossDeckThicknessMm) {
		Double oldCrossDeckThicknessMm = crossDeckThicknessMm;
		crossDeckThicknessMm = newCrossDeckThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM, oldCrossDeckThicknessMm, crossDeckThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.TRANSVERSE_STRUCTURE__MATERIAL:
				return getMaterial();
			case ShipPackage.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM:
				return getCorrosionAdditionMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM:
				return getFloorThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM:
				return getWebFrameThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M:
				return getWebFrameDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE:
				return getSideFrameProfile();
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM:
				return getBulkheadThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M:
				return getCorrugationSpacingM();
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M:
				return getCorrugationDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M:
				return getLowerStoolHeightM();
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M:
				return getLowerStoolBaseWidthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M:
				return getLowerStoolTopWidthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M:
				return getUpperStoolHeightM();
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M:
				return getUpperStoolWidthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM:
				return getStoolThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM:
				return getCrossDeckThicknessMm();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ShipPackage.TRANSVERSE_STRUCTURE__MATERIAL:
				setMaterial((Material)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM:
				setCorrosionAdditionMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM:
				setFloorThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM:
				setWebFrameThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M:
				setWebFrameDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE:
				setSideFrameProfile((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM:
				setBulkheadThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M:
				setCorrugationSpacingM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M:
				setCorrugationDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M:
				setLowerStoolHeightM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M:
				setLowerStoolBaseWidthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M:
				setLowerStoolTopWidthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M:
				setUpperStoolHeightM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M:
				setUpperStoolWidthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM:
				setStoolThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM:
				setCrossDeckThicknessMm((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ShipPackage.TRANSVERSE_STRUCTURE__MATERIAL:
				setMaterial((Material)null);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM:
				setCorrosionAdditionMm(CORROSION_ADDITION_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM:
				setFloorThicknessMm(FLOOR_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM:
				setWebFrameThicknessMm(WEB_FRAME_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M:
				setWebFrameDepthM(WEB_FRAME_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE:
				setSideFrameProfile(SIDE_FRAME_PROFILE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM:
				setBulkheadThicknessMm(BULKHEAD_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M:
				setCorrugationSpacingM(CORRUGATION_SPACING_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M:
				setCorrugationDepthM(CORRUGATION_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M:
				setLowerStoolHeightM(LOWER_STOOL_HEIGHT_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M:
				setLowerStoolBaseWidthM(LOWER_STOOL_BASE_WIDTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M:
				setLowerStoolTopWidthM(LOWER_STOOL_TOP_WIDTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M:
				setUpperStoolHeightM(UPPER_STOOL_HEIGHT_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M:
				setUpperStoolWidthM(UPPER_STOOL_WIDTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM:
				setStoolThicknessMm(STOOL_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM:
				setCrossDeckThicknessMm(CROSS_DECK_THICKNESS_MM_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ShipPackage.TRANSVERSE_STRUCTURE__MATERIAL:
				return material != null;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM:
				return CORROSION_ADDITION_MM_EDEFAULT == null ? corrosionAdditionMm != null : !CORROSION_ADDITION_MM_EDEFAULT.equals(corrosionAdditionMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM:
				return FLOOR_THICKNESS_MM_EDEFAULT == null ? floorThicknessMm != null : !FLOOR_THICKNESS_MM_EDEFAULT.equals(floorThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM:
				return WEB_FRAME_THICKNESS_MM_EDEFAULT == null ? webFrameThicknessMm != null : !WEB_FRAME_THICKNESS_MM_EDEFAULT.equals(webFrameThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M:
				return WEB_FRAME_DEPTH_M_EDEFAULT == null ? webFrameDepthM != null : !WEB_FRAME_DEPTH_M_EDEFAULT.equals(webFrameDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE:
				return SIDE_FRAME_PROFILE_EDEFAULT == null ? sideFrameProfile != null : !SIDE_FRAME_PROFILE_EDEFAULT.equals(sideFrameProfile);
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM:
				return BULKHEAD_THICKNESS_MM_EDEFAULT == null ? bulkheadThicknessMm != null : !BULKHEAD_THICKNESS_MM_EDEFAULT.equals(bulkheadThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M:
				return CORRUGATION_SPACING_M_EDEFAULT == null ? corrugationSpacingM != null : !CORRUGATION_SPACING_M_EDEFAULT.equals(corrugationSpacingM);
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M:
				return CORRUGATION_DEPTH_M_EDEFAULT == null ? corrugationDepthM != null : !CORRUGATION_DEPTH_M_EDEFAULT.equals(corrugationDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M:
				return LOWER_STOOL_HEIGHT_M_EDEFAULT == null ? lowerStoolHeightM != null : !LOWER_STOOL_HEIGHT_M_EDEFAULT.equals(lowerStoolHeightM);
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M:
				return LOWER_STOOL_BASE_WIDTH_M_EDEFAULT == null ? lowerStoolBaseWidthM != null : !LOWER_STOOL_BASE_WIDTH_M_EDEFAULT.equals(lowerStoolBaseWidthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M:
				return LOWER_STOOL_TOP_WIDTH_M_EDEFAULT == null ? lowerStoolTopWidthM != null : !LOWER_STOOL_TOP_WIDTH_M_EDEFAULT.equals(lowerStoolTopWidthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M:
				return UPPER_STOOL_HEIGHT_M_EDEFAULT == null ? upperStoolHeightM != null : !UPPER_STOOL_HEIGHT_M_EDEFAULT.equals(upperStoolHeightM);
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M:
				return UPPER_STOOL_WIDTH_M_EDEFAULT == null ? upperStoolWidthM != null : !UPPER_STOOL_WIDTH_M_EDEFAULT.equals(upperStoolWidthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM:
				return STOOL_THICKNESS_MM_EDEFAULT == null ? stoolThicknessMm != null : !STOOL_THICKNESS_MM_EDEFAULT.equals(stoolThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM:
				return CROSS_DECK_THICKNESS_MM_EDEFAULT == null ? crossDeckThicknessMm != null : !CROSS_DECK_THICKNESS_MM_EDEFAULT.equals(crossDeckThicknessMm);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (corrosionAdditionMm: ");
		result.append(corrosionAdditionMm);
		result.append(", floorThicknessMm: ");
		result.append(floorThicknessMm);
		result.append(", webFrameThicknessMm: ");
		result.append(webFrameThicknessMm);
		result.append(", webFrameDepthM: ");
		result.append(webFrameDepthM);
		result.append(", sideFrameProfile: ");
		result.append(sideFrameProfile);
		result.append(", bulkheadThicknessMm: ");
		result.append(bulkheadThicknessMm);
		result.append(", corrugationSpacingM: ");
		result.append(corrugationSpacingM);
		result.append(", corrugationDepthM: ");
		result.append(corrugationDepthM);
		result.append(", lowerStoolHeightM: ");
		result.append(lowerStoolHeightM);
		result.append(", lowerStoolBaseWidthM: ");
		result.append(lowerStoolBaseWidthM);
		result.append(", lowerStoolTopWidthM: ");
		result.append(lowerStoolTopWidthM);
		result.append(", upperStoolHeightM: ");
		result.append(upperStoolHeightM);
		result.append(", upperStoolWidthM: ");
		result.append(upperStoolWidthM);
		result.append(", stoolThicknessMm: ");
		result.append(stoolThicknessMm);
		result.append(", crossDeckThicknessMm: ");
		result.append(crossDeckThicknessMm);
		result.append(')');
		return result.toString();
	}

} //TransverseStructureImpl
