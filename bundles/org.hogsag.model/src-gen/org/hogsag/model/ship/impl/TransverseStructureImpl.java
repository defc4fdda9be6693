/**
 */
package org.hogsag.model.ship.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.hogsag.model.profile.Profile;

import org.hogsag.model.ship.BulkheadKind;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Reinforcement;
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
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getBulkheadKind <em>Bulkhead Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCorrugationFlangeM <em>Corrugation Flange M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getBulkheadStiffenerProfile <em>Bulkhead Stiffener Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getStringerCount <em>Stringer Count</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getStringerDepthM <em>Stringer Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getStringerThicknessMm <em>Stringer Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getStringerFacePlate <em>Stringer Face Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getUpperStoolBottomWidthM <em>Upper Stool Bottom Width M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getShelfThicknessMm <em>Shelf Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getDiaphragmThicknessMm <em>Diaphragm Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getStoolStiffenerProfile <em>Stool Stiffener Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getTankWebDepthM <em>Tank Web Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getWebFacePlate <em>Web Face Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getWebStiffenerProfile <em>Web Stiffener Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getFrameBracketLengthM <em>Frame Bracket Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getFrameBracketDepthM <em>Frame Bracket Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getFrameBracketThicknessMm <em>Frame Bracket Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCrossTieHeightM <em>Cross Tie Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCrossTieDepthM <em>Cross Tie Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCrossTieThicknessMm <em>Cross Tie Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getHatchEndBeamDepthM <em>Hatch End Beam Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getHatchEndBeamThicknessMm <em>Hatch End Beam Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCoamingThicknessMm <em>Coaming Thickness Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCrossDeckBeamProfile <em>Cross Deck Beam Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getCrossDeckGirderProfile <em>Cross Deck Girder Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getManholeHeightM <em>Manhole Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getManholeClearanceM <em>Manhole Clearance M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.TransverseStructureImpl#getReinforcements <em>Reinforcements</em>}</li>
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
	 * The default value of the '{@link #getBulkheadKind() <em>Bulkhead Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkheadKind()
	 * @generated
	 * @ordered
	 */
	protected static final BulkheadKind BULKHEAD_KIND_EDEFAULT = BulkheadKind.USUAL;

	/**
	 * The cached value of the '{@link #getBulkheadKind() <em>Bulkhead Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkheadKind()
	 * @generated
	 * @ordered
	 */
	protected BulkheadKind bulkheadKind = BULKHEAD_KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getCorrugationFlangeM() <em>Corrugation Flange M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrugationFlangeM()
	 * @generated
	 * @ordered
	 */
	protected static final Double CORRUGATION_FLANGE_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorrugationFlangeM() <em>Corrugation Flange M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrugationFlangeM()
	 * @generated
	 * @ordered
	 */
	protected Double corrugationFlangeM = CORRUGATION_FLANGE_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getBulkheadStiffenerProfile() <em>Bulkhead Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkheadStiffenerProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile BULKHEAD_STIFFENER_PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBulkheadStiffenerProfile() <em>Bulkhead Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulkheadStiffenerProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile bulkheadStiffenerProfile = BULKHEAD_STIFFENER_PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStringerCount() <em>Stringer Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerCount()
	 * @generated
	 * @ordered
	 */
	protected static final Integer STRINGER_COUNT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStringerCount() <em>Stringer Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerCount()
	 * @generated
	 * @ordered
	 */
	protected Integer stringerCount = STRINGER_COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStringerDepthM() <em>Stringer Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double STRINGER_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStringerDepthM() <em>Stringer Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double stringerDepthM = STRINGER_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getStringerThicknessMm() <em>Stringer Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double STRINGER_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStringerThicknessMm() <em>Stringer Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double stringerThicknessMm = STRINGER_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getStringerFacePlate() <em>Stringer Face Plate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerFacePlate()
	 * @generated
	 * @ordered
	 */
	protected static final Profile STRINGER_FACE_PLATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStringerFacePlate() <em>Stringer Face Plate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStringerFacePlate()
	 * @generated
	 * @ordered
	 */
	protected Profile stringerFacePlate = STRINGER_FACE_PLATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpperStoolBottomWidthM() <em>Upper Stool Bottom Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperStoolBottomWidthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double UPPER_STOOL_BOTTOM_WIDTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpperStoolBottomWidthM() <em>Upper Stool Bottom Width M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpperStoolBottomWidthM()
	 * @generated
	 * @ordered
	 */
	protected Double upperStoolBottomWidthM = UPPER_STOOL_BOTTOM_WIDTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getShelfThicknessMm() <em>Shelf Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShelfThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double SHELF_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShelfThicknessMm() <em>Shelf Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShelfThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double shelfThicknessMm = SHELF_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getDiaphragmThicknessMm() <em>Diaphragm Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiaphragmThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double DIAPHRAGM_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDiaphragmThicknessMm() <em>Diaphragm Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiaphragmThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double diaphragmThicknessMm = DIAPHRAGM_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getStoolStiffenerProfile() <em>Stool Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoolStiffenerProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile STOOL_STIFFENER_PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStoolStiffenerProfile() <em>Stool Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoolStiffenerProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile stoolStiffenerProfile = STOOL_STIFFENER_PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTankWebDepthM() <em>Tank Web Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTankWebDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double TANK_WEB_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTankWebDepthM() <em>Tank Web Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTankWebDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double tankWebDepthM = TANK_WEB_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getWebFacePlate() <em>Web Face Plate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebFacePlate()
	 * @generated
	 * @ordered
	 */
	protected static final Profile WEB_FACE_PLATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWebFacePlate() <em>Web Face Plate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebFacePlate()
	 * @generated
	 * @ordered
	 */
	protected Profile webFacePlate = WEB_FACE_PLATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWebStiffenerProfile() <em>Web Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebStiffenerProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile WEB_STIFFENER_PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWebStiffenerProfile() <em>Web Stiffener Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWebStiffenerProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile webStiffenerProfile = WEB_STIFFENER_PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrameBracketLengthM() <em>Frame Bracket Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameBracketLengthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRAME_BRACKET_LENGTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrameBracketLengthM() <em>Frame Bracket Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameBracketLengthM()
	 * @generated
	 * @ordered
	 */
	protected Double frameBracketLengthM = FRAME_BRACKET_LENGTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrameBracketDepthM() <em>Frame Bracket Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameBracketDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRAME_BRACKET_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrameBracketDepthM() <em>Frame Bracket Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameBracketDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double frameBracketDepthM = FRAME_BRACKET_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrameBracketThicknessMm() <em>Frame Bracket Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameBracketThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRAME_BRACKET_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrameBracketThicknessMm() <em>Frame Bracket Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameBracketThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double frameBracketThicknessMm = FRAME_BRACKET_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossTieHeightM() <em>Cross Tie Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossTieHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double CROSS_TIE_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossTieHeightM() <em>Cross Tie Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossTieHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double crossTieHeightM = CROSS_TIE_HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossTieDepthM() <em>Cross Tie Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossTieDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double CROSS_TIE_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossTieDepthM() <em>Cross Tie Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossTieDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double crossTieDepthM = CROSS_TIE_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossTieThicknessMm() <em>Cross Tie Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossTieThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double CROSS_TIE_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossTieThicknessMm() <em>Cross Tie Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossTieThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double crossTieThicknessMm = CROSS_TIE_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getHatchEndBeamDepthM() <em>Hatch End Beam Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHatchEndBeamDepthM()
	 * @generated
	 * @ordered
	 */
	protected static final Double HATCH_END_BEAM_DEPTH_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHatchEndBeamDepthM() <em>Hatch End Beam Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHatchEndBeamDepthM()
	 * @generated
	 * @ordered
	 */
	protected Double hatchEndBeamDepthM = HATCH_END_BEAM_DEPTH_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getHatchEndBeamThicknessMm() <em>Hatch End Beam Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHatchEndBeamThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double HATCH_END_BEAM_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHatchEndBeamThicknessMm() <em>Hatch End Beam Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHatchEndBeamThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double hatchEndBeamThicknessMm = HATCH_END_BEAM_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCoamingThicknessMm() <em>Coaming Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoamingThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected static final Double COAMING_THICKNESS_MM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoamingThicknessMm() <em>Coaming Thickness Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoamingThicknessMm()
	 * @generated
	 * @ordered
	 */
	protected Double coamingThicknessMm = COAMING_THICKNESS_MM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossDeckBeamProfile() <em>Cross Deck Beam Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDeckBeamProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile CROSS_DECK_BEAM_PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossDeckBeamProfile() <em>Cross Deck Beam Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDeckBeamProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile crossDeckBeamProfile = CROSS_DECK_BEAM_PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossDeckGirderProfile() <em>Cross Deck Girder Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDeckGirderProfile()
	 * @generated
	 * @ordered
	 */
	protected static final Profile CROSS_DECK_GIRDER_PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossDeckGirderProfile() <em>Cross Deck Girder Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDeckGirderProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile crossDeckGirderProfile = CROSS_DECK_GIRDER_PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getManholeHeightM() <em>Manhole Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManholeHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double MANHOLE_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getManholeHeightM() <em>Manhole Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManholeHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double manholeHeightM = MANHOLE_HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getManholeClearanceM() <em>Manhole Clearance M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManholeClearanceM()
	 * @generated
	 * @ordered
	 */
	protected static final Double MANHOLE_CLEARANCE_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getManholeClearanceM() <em>Manhole Clearance M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManholeClearanceM()
	 * @generated
	 * @ordered
	 */
	protected Double manholeClearanceM = MANHOLE_CLEARANCE_M_EDEFAULT;

	/**
	 * The cached value of the '{@link #getReinforcements() <em>Reinforcements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReinforcements()
	 * @generated
	 * @ordered
	 */
	protected EList<Reinforcement> reinforcements;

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
	public BulkheadKind getBulkheadKind() {
		return bulkheadKind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBulkheadKind(BulkheadKind newBulkheadKind) {
		BulkheadKind oldBulkheadKind = bulkheadKind;
		bulkheadKind = newBulkheadKind == null ? BULKHEAD_KIND_EDEFAULT : newBulkheadKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_KIND, oldBulkheadKind, bulkheadKind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCorrugationFlangeM() {
		return corrugationFlangeM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorrugationFlangeM(Double newCorrugationFlangeM) {
		Double oldCorrugationFlangeM = corrugationFlangeM;
		corrugationFlangeM = newCorrugationFlangeM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M, oldCorrugationFlangeM, corrugationFlangeM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getBulkheadStiffenerProfile() {
		return bulkheadStiffenerProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBulkheadStiffenerProfile(Profile newBulkheadStiffenerProfile) {
		Profile oldBulkheadStiffenerProfile = bulkheadStiffenerProfile;
		bulkheadStiffenerProfile = newBulkheadStiffenerProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE, oldBulkheadStiffenerProfile, bulkheadStiffenerProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getStringerCount() {
		return stringerCount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStringerCount(Integer newStringerCount) {
		Integer oldStringerCount = stringerCount;
		stringerCount = newStringerCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_COUNT, oldStringerCount, stringerCount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStringerDepthM() {
		return stringerDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStringerDepthM(Double newStringerDepthM) {
		Double oldStringerDepthM = stringerDepthM;
		stringerDepthM = newStringerDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M, oldStringerDepthM, stringerDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStringerThicknessMm() {
		return stringerThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStringerThicknessMm(Double newStringerThicknessMm) {
		Double oldStringerThicknessMm = stringerThicknessMm;
		stringerThicknessMm = newStringerThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM, oldStringerThicknessMm, stringerThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getStringerFacePlate() {
		return stringerFacePlate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStringerFacePlate(Profile newStringerFacePlate) {
		Profile oldStringerFacePlate = stringerFacePlate;
		stringerFacePlate = newStringerFacePlate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE, oldStringerFacePlate, stringerFacePlate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getUpperStoolBottomWidthM() {
		return upperStoolBottomWidthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpperStoolBottomWidthM(Double newUpperStoolBottomWidthM) {
		Double oldUpperStoolBottomWidthM = upperStoolBottomWidthM;
		upperStoolBottomWidthM = newUpperStoolBottomWidthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M, oldUpperStoolBottomWidthM, upperStoolBottomWidthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getShelfThicknessMm() {
		return shelfThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShelfThicknessMm(Double newShelfThicknessMm) {
		Double oldShelfThicknessMm = shelfThicknessMm;
		shelfThicknessMm = newShelfThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM, oldShelfThicknessMm, shelfThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDiaphragmThicknessMm() {
		return diaphragmThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDiaphragmThicknessMm(Double newDiaphragmThicknessMm) {
		Double oldDiaphragmThicknessMm = diaphragmThicknessMm;
		diaphragmThicknessMm = newDiaphragmThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM, oldDiaphragmThicknessMm, diaphragmThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getStoolStiffenerProfile() {
		return stoolStiffenerProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStoolStiffenerProfile(Profile newStoolStiffenerProfile) {
		Profile oldStoolStiffenerProfile = stoolStiffenerProfile;
		stoolStiffenerProfile = newStoolStiffenerProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE, oldStoolStiffenerProfile, stoolStiffenerProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTankWebDepthM() {
		return tankWebDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTankWebDepthM(Double newTankWebDepthM) {
		Double oldTankWebDepthM = tankWebDepthM;
		tankWebDepthM = newTankWebDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M, oldTankWebDepthM, tankWebDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getWebFacePlate() {
		return webFacePlate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWebFacePlate(Profile newWebFacePlate) {
		Profile oldWebFacePlate = webFacePlate;
		webFacePlate = newWebFacePlate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__WEB_FACE_PLATE, oldWebFacePlate, webFacePlate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getWebStiffenerProfile() {
		return webStiffenerProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWebStiffenerProfile(Profile newWebStiffenerProfile) {
		Profile oldWebStiffenerProfile = webStiffenerProfile;
		webStiffenerProfile = newWebStiffenerProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE, oldWebStiffenerProfile, webStiffenerProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFrameBracketLengthM() {
		return frameBracketLengthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrameBracketLengthM(Double newFrameBracketLengthM) {
		Double oldFrameBracketLengthM = frameBracketLengthM;
		frameBracketLengthM = newFrameBracketLengthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M, oldFrameBracketLengthM, frameBracketLengthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFrameBracketDepthM() {
		return frameBracketDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrameBracketDepthM(Double newFrameBracketDepthM) {
		Double oldFrameBracketDepthM = frameBracketDepthM;
		frameBracketDepthM = newFrameBracketDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M, oldFrameBracketDepthM, frameBracketDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFrameBracketThicknessMm() {
		return frameBracketThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrameBracketThicknessMm(Double newFrameBracketThicknessMm) {
		Double oldFrameBracketThicknessMm = frameBracketThicknessMm;
		frameBracketThicknessMm = newFrameBracketThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM, oldFrameBracketThicknessMm, frameBracketThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCrossTieHeightM() {
		return crossTieHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossTieHeightM(Double newCrossTieHeightM) {
		Double oldCrossTieHeightM = crossTieHeightM;
		crossTieHeightM = newCrossTieHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M, oldCrossTieHeightM, crossTieHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCrossTieDepthM() {
		return crossTieDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossTieDepthM(Double newCrossTieDepthM) {
		Double oldCrossTieDepthM = crossTieDepthM;
		crossTieDepthM = newCrossTieDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M, oldCrossTieDepthM, crossTieDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCrossTieThicknessMm() {
		return crossTieThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossTieThicknessMm(Double newCrossTieThicknessMm) {
		Double oldCrossTieThicknessMm = crossTieThicknessMm;
		crossTieThicknessMm = newCrossTieThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM, oldCrossTieThicknessMm, crossTieThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHatchEndBeamDepthM() {
		return hatchEndBeamDepthM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHatchEndBeamDepthM(Double newHatchEndBeamDepthM) {
		Double oldHatchEndBeamDepthM = hatchEndBeamDepthM;
		hatchEndBeamDepthM = newHatchEndBeamDepthM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M, oldHatchEndBeamDepthM, hatchEndBeamDepthM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHatchEndBeamThicknessMm() {
		return hatchEndBeamThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHatchEndBeamThicknessMm(Double newHatchEndBeamThicknessMm) {
		Double oldHatchEndBeamThicknessMm = hatchEndBeamThicknessMm;
		hatchEndBeamThicknessMm = newHatchEndBeamThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM, oldHatchEndBeamThicknessMm, hatchEndBeamThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCoamingThicknessMm() {
		return coamingThicknessMm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoamingThicknessMm(Double newCoamingThicknessMm) {
		Double oldCoamingThicknessMm = coamingThicknessMm;
		coamingThicknessMm = newCoamingThicknessMm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM, oldCoamingThicknessMm, coamingThicknessMm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getCrossDeckBeamProfile() {
		return crossDeckBeamProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossDeckBeamProfile(Profile newCrossDeckBeamProfile) {
		Profile oldCrossDeckBeamProfile = crossDeckBeamProfile;
		crossDeckBeamProfile = newCrossDeckBeamProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE, oldCrossDeckBeamProfile, crossDeckBeamProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getCrossDeckGirderProfile() {
		return crossDeckGirderProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossDeckGirderProfile(Profile newCrossDeckGirderProfile) {
		Profile oldCrossDeckGirderProfile = crossDeckGirderProfile;
		crossDeckGirderProfile = newCrossDeckGirderProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE, oldCrossDeckGirderProfile, crossDeckGirderProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getManholeHeightM() {
		return manholeHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setManholeHeightM(Double newManholeHeightM) {
		Double oldManholeHeightM = manholeHeightM;
		manholeHeightM = newManholeHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M, oldManholeHeightM, manholeHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getManholeClearanceM() {
		return manholeClearanceM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setManholeClearanceM(Double newManholeClearanceM) {
		Double oldManholeClearanceM = manholeClearanceM;
		manholeClearanceM = newManholeClearanceM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M, oldManholeClearanceM, manholeClearanceM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Reinforcement> getReinforcements() {
		if (reinforcements == null) {
			reinforcements = new EObjectContainmentEList<Reinforcement>(Reinforcement.class, this, ShipPackage.TRANSVERSE_STRUCTURE__REINFORCEMENTS);
		}
		return reinforcements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.TRANSVERSE_STRUCTURE__REINFORCEMENTS:
				return ((InternalEList<?>)getReinforcements()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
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
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_KIND:
				return getBulkheadKind();
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M:
				return getCorrugationFlangeM();
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE:
				return getBulkheadStiffenerProfile();
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_COUNT:
				return getStringerCount();
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M:
				return getStringerDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM:
				return getStringerThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE:
				return getStringerFacePlate();
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M:
				return getUpperStoolBottomWidthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM:
				return getShelfThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM:
				return getDiaphragmThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE:
				return getStoolStiffenerProfile();
			case ShipPackage.TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M:
				return getTankWebDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FACE_PLATE:
				return getWebFacePlate();
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE:
				return getWebStiffenerProfile();
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M:
				return getFrameBracketLengthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M:
				return getFrameBracketDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM:
				return getFrameBracketThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M:
				return getCrossTieHeightM();
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M:
				return getCrossTieDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM:
				return getCrossTieThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M:
				return getHatchEndBeamDepthM();
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM:
				return getHatchEndBeamThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM:
				return getCoamingThicknessMm();
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE:
				return getCrossDeckBeamProfile();
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE:
				return getCrossDeckGirderProfile();
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M:
				return getManholeHeightM();
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M:
				return getManholeClearanceM();
			case ShipPackage.TRANSVERSE_STRUCTURE__REINFORCEMENTS:
				return getReinforcements();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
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
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_KIND:
				setBulkheadKind((BulkheadKind)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M:
				setCorrugationFlangeM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE:
				setBulkheadStiffenerProfile((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_COUNT:
				setStringerCount((Integer)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M:
				setStringerDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM:
				setStringerThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE:
				setStringerFacePlate((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M:
				setUpperStoolBottomWidthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM:
				setShelfThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM:
				setDiaphragmThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE:
				setStoolStiffenerProfile((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M:
				setTankWebDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FACE_PLATE:
				setWebFacePlate((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE:
				setWebStiffenerProfile((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M:
				setFrameBracketLengthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M:
				setFrameBracketDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM:
				setFrameBracketThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M:
				setCrossTieHeightM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M:
				setCrossTieDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM:
				setCrossTieThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M:
				setHatchEndBeamDepthM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM:
				setHatchEndBeamThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM:
				setCoamingThicknessMm((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE:
				setCrossDeckBeamProfile((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE:
				setCrossDeckGirderProfile((Profile)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M:
				setManholeHeightM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M:
				setManholeClearanceM((Double)newValue);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__REINFORCEMENTS:
				getReinforcements().clear();
				getReinforcements().addAll((Collection<? extends Reinforcement>)newValue);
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
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_KIND:
				setBulkheadKind(BULKHEAD_KIND_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M:
				setCorrugationFlangeM(CORRUGATION_FLANGE_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE:
				setBulkheadStiffenerProfile(BULKHEAD_STIFFENER_PROFILE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_COUNT:
				setStringerCount(STRINGER_COUNT_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M:
				setStringerDepthM(STRINGER_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM:
				setStringerThicknessMm(STRINGER_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE:
				setStringerFacePlate(STRINGER_FACE_PLATE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M:
				setUpperStoolBottomWidthM(UPPER_STOOL_BOTTOM_WIDTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM:
				setShelfThicknessMm(SHELF_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM:
				setDiaphragmThicknessMm(DIAPHRAGM_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE:
				setStoolStiffenerProfile(STOOL_STIFFENER_PROFILE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M:
				setTankWebDepthM(TANK_WEB_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FACE_PLATE:
				setWebFacePlate(WEB_FACE_PLATE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE:
				setWebStiffenerProfile(WEB_STIFFENER_PROFILE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M:
				setFrameBracketLengthM(FRAME_BRACKET_LENGTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M:
				setFrameBracketDepthM(FRAME_BRACKET_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM:
				setFrameBracketThicknessMm(FRAME_BRACKET_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M:
				setCrossTieHeightM(CROSS_TIE_HEIGHT_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M:
				setCrossTieDepthM(CROSS_TIE_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM:
				setCrossTieThicknessMm(CROSS_TIE_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M:
				setHatchEndBeamDepthM(HATCH_END_BEAM_DEPTH_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM:
				setHatchEndBeamThicknessMm(HATCH_END_BEAM_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM:
				setCoamingThicknessMm(COAMING_THICKNESS_MM_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE:
				setCrossDeckBeamProfile(CROSS_DECK_BEAM_PROFILE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE:
				setCrossDeckGirderProfile(CROSS_DECK_GIRDER_PROFILE_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M:
				setManholeHeightM(MANHOLE_HEIGHT_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M:
				setManholeClearanceM(MANHOLE_CLEARANCE_M_EDEFAULT);
				return;
			case ShipPackage.TRANSVERSE_STRUCTURE__REINFORCEMENTS:
				getReinforcements().clear();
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
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_KIND:
				return bulkheadKind != BULKHEAD_KIND_EDEFAULT;
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_FLANGE_M:
				return CORRUGATION_FLANGE_M_EDEFAULT == null ? corrugationFlangeM != null : !CORRUGATION_FLANGE_M_EDEFAULT.equals(corrugationFlangeM);
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_STIFFENER_PROFILE:
				return BULKHEAD_STIFFENER_PROFILE_EDEFAULT == null ? bulkheadStiffenerProfile != null : !BULKHEAD_STIFFENER_PROFILE_EDEFAULT.equals(bulkheadStiffenerProfile);
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_COUNT:
				return STRINGER_COUNT_EDEFAULT == null ? stringerCount != null : !STRINGER_COUNT_EDEFAULT.equals(stringerCount);
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_DEPTH_M:
				return STRINGER_DEPTH_M_EDEFAULT == null ? stringerDepthM != null : !STRINGER_DEPTH_M_EDEFAULT.equals(stringerDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_THICKNESS_MM:
				return STRINGER_THICKNESS_MM_EDEFAULT == null ? stringerThicknessMm != null : !STRINGER_THICKNESS_MM_EDEFAULT.equals(stringerThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__STRINGER_FACE_PLATE:
				return STRINGER_FACE_PLATE_EDEFAULT == null ? stringerFacePlate != null : !STRINGER_FACE_PLATE_EDEFAULT.equals(stringerFacePlate);
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_BOTTOM_WIDTH_M:
				return UPPER_STOOL_BOTTOM_WIDTH_M_EDEFAULT == null ? upperStoolBottomWidthM != null : !UPPER_STOOL_BOTTOM_WIDTH_M_EDEFAULT.equals(upperStoolBottomWidthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__SHELF_THICKNESS_MM:
				return SHELF_THICKNESS_MM_EDEFAULT == null ? shelfThicknessMm != null : !SHELF_THICKNESS_MM_EDEFAULT.equals(shelfThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__DIAPHRAGM_THICKNESS_MM:
				return DIAPHRAGM_THICKNESS_MM_EDEFAULT == null ? diaphragmThicknessMm != null : !DIAPHRAGM_THICKNESS_MM_EDEFAULT.equals(diaphragmThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_STIFFENER_PROFILE:
				return STOOL_STIFFENER_PROFILE_EDEFAULT == null ? stoolStiffenerProfile != null : !STOOL_STIFFENER_PROFILE_EDEFAULT.equals(stoolStiffenerProfile);
			case ShipPackage.TRANSVERSE_STRUCTURE__TANK_WEB_DEPTH_M:
				return TANK_WEB_DEPTH_M_EDEFAULT == null ? tankWebDepthM != null : !TANK_WEB_DEPTH_M_EDEFAULT.equals(tankWebDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FACE_PLATE:
				return WEB_FACE_PLATE_EDEFAULT == null ? webFacePlate != null : !WEB_FACE_PLATE_EDEFAULT.equals(webFacePlate);
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_STIFFENER_PROFILE:
				return WEB_STIFFENER_PROFILE_EDEFAULT == null ? webStiffenerProfile != null : !WEB_STIFFENER_PROFILE_EDEFAULT.equals(webStiffenerProfile);
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_LENGTH_M:
				return FRAME_BRACKET_LENGTH_M_EDEFAULT == null ? frameBracketLengthM != null : !FRAME_BRACKET_LENGTH_M_EDEFAULT.equals(frameBracketLengthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_DEPTH_M:
				return FRAME_BRACKET_DEPTH_M_EDEFAULT == null ? frameBracketDepthM != null : !FRAME_BRACKET_DEPTH_M_EDEFAULT.equals(frameBracketDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__FRAME_BRACKET_THICKNESS_MM:
				return FRAME_BRACKET_THICKNESS_MM_EDEFAULT == null ? frameBracketThicknessMm != null : !FRAME_BRACKET_THICKNESS_MM_EDEFAULT.equals(frameBracketThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_HEIGHT_M:
				return CROSS_TIE_HEIGHT_M_EDEFAULT == null ? crossTieHeightM != null : !CROSS_TIE_HEIGHT_M_EDEFAULT.equals(crossTieHeightM);
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_DEPTH_M:
				return CROSS_TIE_DEPTH_M_EDEFAULT == null ? crossTieDepthM != null : !CROSS_TIE_DEPTH_M_EDEFAULT.equals(crossTieDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_TIE_THICKNESS_MM:
				return CROSS_TIE_THICKNESS_MM_EDEFAULT == null ? crossTieThicknessMm != null : !CROSS_TIE_THICKNESS_MM_EDEFAULT.equals(crossTieThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_DEPTH_M:
				return HATCH_END_BEAM_DEPTH_M_EDEFAULT == null ? hatchEndBeamDepthM != null : !HATCH_END_BEAM_DEPTH_M_EDEFAULT.equals(hatchEndBeamDepthM);
			case ShipPackage.TRANSVERSE_STRUCTURE__HATCH_END_BEAM_THICKNESS_MM:
				return HATCH_END_BEAM_THICKNESS_MM_EDEFAULT == null ? hatchEndBeamThicknessMm != null : !HATCH_END_BEAM_THICKNESS_MM_EDEFAULT.equals(hatchEndBeamThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__COAMING_THICKNESS_MM:
				return COAMING_THICKNESS_MM_EDEFAULT == null ? coamingThicknessMm != null : !COAMING_THICKNESS_MM_EDEFAULT.equals(coamingThicknessMm);
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_BEAM_PROFILE:
				return CROSS_DECK_BEAM_PROFILE_EDEFAULT == null ? crossDeckBeamProfile != null : !CROSS_DECK_BEAM_PROFILE_EDEFAULT.equals(crossDeckBeamProfile);
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_GIRDER_PROFILE:
				return CROSS_DECK_GIRDER_PROFILE_EDEFAULT == null ? crossDeckGirderProfile != null : !CROSS_DECK_GIRDER_PROFILE_EDEFAULT.equals(crossDeckGirderProfile);
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_HEIGHT_M:
				return MANHOLE_HEIGHT_M_EDEFAULT == null ? manholeHeightM != null : !MANHOLE_HEIGHT_M_EDEFAULT.equals(manholeHeightM);
			case ShipPackage.TRANSVERSE_STRUCTURE__MANHOLE_CLEARANCE_M:
				return MANHOLE_CLEARANCE_M_EDEFAULT == null ? manholeClearanceM != null : !MANHOLE_CLEARANCE_M_EDEFAULT.equals(manholeClearanceM);
			case ShipPackage.TRANSVERSE_STRUCTURE__REINFORCEMENTS:
				return reinforcements != null && !reinforcements.isEmpty();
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
		result.append(", bulkheadKind: ");
		result.append(bulkheadKind);
		result.append(", corrugationFlangeM: ");
		result.append(corrugationFlangeM);
		result.append(", bulkheadStiffenerProfile: ");
		result.append(bulkheadStiffenerProfile);
		result.append(", stringerCount: ");
		result.append(stringerCount);
		result.append(", stringerDepthM: ");
		result.append(stringerDepthM);
		result.append(", stringerThicknessMm: ");
		result.append(stringerThicknessMm);
		result.append(", stringerFacePlate: ");
		result.append(stringerFacePlate);
		result.append(", upperStoolBottomWidthM: ");
		result.append(upperStoolBottomWidthM);
		result.append(", shelfThicknessMm: ");
		result.append(shelfThicknessMm);
		result.append(", diaphragmThicknessMm: ");
		result.append(diaphragmThicknessMm);
		result.append(", stoolStiffenerProfile: ");
		result.append(stoolStiffenerProfile);
		result.append(", tankWebDepthM: ");
		result.append(tankWebDepthM);
		result.append(", webFacePlate: ");
		result.append(webFacePlate);
		result.append(", webStiffenerProfile: ");
		result.append(webStiffenerProfile);
		result.append(", frameBracketLengthM: ");
		result.append(frameBracketLengthM);
		result.append(", frameBracketDepthM: ");
		result.append(frameBracketDepthM);
		result.append(", frameBracketThicknessMm: ");
		result.append(frameBracketThicknessMm);
		result.append(", crossTieHeightM: ");
		result.append(crossTieHeightM);
		result.append(", crossTieDepthM: ");
		result.append(crossTieDepthM);
		result.append(", crossTieThicknessMm: ");
		result.append(crossTieThicknessMm);
		result.append(", hatchEndBeamDepthM: ");
		result.append(hatchEndBeamDepthM);
		result.append(", hatchEndBeamThicknessMm: ");
		result.append(hatchEndBeamThicknessMm);
		result.append(", coamingThicknessMm: ");
		result.append(coamingThicknessMm);
		result.append(", crossDeckBeamProfile: ");
		result.append(crossDeckBeamProfile);
		result.append(", crossDeckGirderProfile: ");
		result.append(crossDeckGirderProfile);
		result.append(", manholeHeightM: ");
		result.append(manholeHeightM);
		result.append(", manholeClearanceM: ");
		result.append(manholeClearanceM);
		result.append(')');
		return result.toString();
	}

} //TransverseStructureImpl
