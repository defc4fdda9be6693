/**
 */
package org.hogsag.model.ship.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.TransverseStructure;

/**
 * This is the item provider adapter for a {@link org.hogsag.model.ship.TransverseStructure} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class TransverseStructureItemProvider 
	extends ItemProviderAdapter
	implements
		IEditingDomainItemProvider,
		IStructuredItemContentProvider,
		ITreeItemContentProvider,
		IItemLabelProvider,
		IItemPropertySource {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TransverseStructureItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addMaterialPropertyDescriptor(object);
			addCorrosionAdditionMmPropertyDescriptor(object);
			addFloorThicknessMmPropertyDescriptor(object);
			addWebFrameThicknessMmPropertyDescriptor(object);
			addWebFrameDepthMPropertyDescriptor(object);
			addSideFrameProfilePropertyDescriptor(object);
			addBulkheadThicknessMmPropertyDescriptor(object);
			addCorrugationSpacingMPropertyDescriptor(object);
			addCorrugationDepthMPropertyDescriptor(object);
			addLowerStoolHeightMPropertyDescriptor(object);
			addLowerStoolBaseWidthMPropertyDescriptor(object);
			addLowerStoolTopWidthMPropertyDescriptor(object);
			addUpperStoolHeightMPropertyDescriptor(object);
			addUpperStoolWidthMPropertyDescriptor(object);
			addStoolThicknessMmPropertyDescriptor(object);
			addCrossDeckThicknessMmPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Material feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addMaterialPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_material_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_material_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__MATERIAL,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Corrosion Addition Mm feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCorrosionAdditionMmPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_corrosionAdditionMm_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_corrosionAdditionMm_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Floor Thickness Mm feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFloorThicknessMmPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_floorThicknessMm_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_floorThicknessMm_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Web Frame Thickness Mm feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addWebFrameThicknessMmPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_webFrameThicknessMm_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_webFrameThicknessMm_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Web Frame Depth M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addWebFrameDepthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_webFrameDepthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_webFrameDepthM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Side Frame Profile feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSideFrameProfilePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_sideFrameProfile_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_sideFrameProfile_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Bulkhead Thickness Mm feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBulkheadThicknessMmPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_bulkheadThicknessMm_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_bulkheadThicknessMm_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Corrugation Spacing M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCorrugationSpacingMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_corrugationSpacingM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_corrugationSpacingM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Corrugation Depth M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCorrugationDepthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_corrugationDepthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_corrugationDepthM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Lower Stool Height M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addLowerStoolHeightMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_lowerStoolHeightM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_lowerStoolHeightM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Lower Stool Base Width M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addLowerStoolBaseWidthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_lowerStoolBaseWidthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_lowerStoolBaseWidthM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Lower Stool Top Width M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addLowerStoolTopWidthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_lowerStoolTopWidthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_lowerStoolTopWidthM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Upper Stool Height M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addUpperStoolHeightMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_upperStoolHeightM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_upperStoolHeightM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Upper Stool Width M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addUpperStoolWidthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_upperStoolWidthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_upperStoolWidthM_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Stool Thickness Mm feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addStoolThicknessMmPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_stoolThicknessMm_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_stoolThicknessMm_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Cross Deck Thickness Mm feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCrossDeckThicknessMmPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TransverseStructure_crossDeckThicknessMm_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TransverseStructure_crossDeckThicknessMm_feature", "_UI_TransverseStructure_type"),
				 ShipPackage.Literals.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This returns TransverseStructure.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/TransverseStructure"));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		Double labelValue = ((TransverseStructure)object).getCorrosionAdditionMm();
		String label = labelValue == null ? null : labelValue.toString();
		return label == null || label.length() == 0 ?
			getString("_UI_TransverseStructure_type") :
			getString("_UI_TransverseStructure_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(TransverseStructure.class)) {
			case ShipPackage.TRANSVERSE_STRUCTURE__CORROSION_ADDITION_MM:
			case ShipPackage.TRANSVERSE_STRUCTURE__FLOOR_THICKNESS_MM:
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_THICKNESS_MM:
			case ShipPackage.TRANSVERSE_STRUCTURE__WEB_FRAME_DEPTH_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__SIDE_FRAME_PROFILE:
			case ShipPackage.TRANSVERSE_STRUCTURE__BULKHEAD_THICKNESS_MM:
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_SPACING_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__CORRUGATION_DEPTH_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_HEIGHT_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_BASE_WIDTH_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__LOWER_STOOL_TOP_WIDTH_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_HEIGHT_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__UPPER_STOOL_WIDTH_M:
			case ShipPackage.TRANSVERSE_STRUCTURE__STOOL_THICKNESS_MM:
			case ShipPackage.TRANSVERSE_STRUCTURE__CROSS_DECK_THICKNESS_MM:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);
	}

	/**
	 * Return the resource locator for this item provider's resources.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResourceLocator getResourceLocator() {
		return HogsagEditPlugin.INSTANCE;
	}

}
