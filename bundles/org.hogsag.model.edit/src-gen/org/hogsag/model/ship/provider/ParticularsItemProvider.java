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

import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.ShipType;

/**
 * This is the item provider adapter for a {@link org.hogsag.model.ship.Particulars} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class ParticularsItemProvider 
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
	public ParticularsItemProvider(AdapterFactory adapterFactory) {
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

			addShipTypePropertyDescriptor(object);
			addRuleLengthMPropertyDescriptor(object);
			addBreadthMPropertyDescriptor(object);
			addDepthMPropertyDescriptor(object);
			addScantlingDraughtMPropertyDescriptor(object);
			addBlockCoefficientPropertyDescriptor(object);
			addSpeedKnotsPropertyDescriptor(object);
			addDeadweightTPropertyDescriptor(object);
			addDoubleSidePropertyDescriptor(object);
			addBilgeKeelPropertyDescriptor(object);
			addBulkNotationPropertyDescriptor(object);
			addNoMultiportPropertyDescriptor(object);
			addBlockLoadingPropertyDescriptor(object);
			addFreeboardLengthMPropertyDescriptor(object);
			addFreeboardTypePropertyDescriptor(object);
			addNormalBallastDraughtMPropertyDescriptor(object);
			addDeepestBallastDraughtMPropertyDescriptor(object);
			addHeavyBallastDraughtMPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Ship Type feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addShipTypePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_shipType_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_shipType_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__SHIP_TYPE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Rule Length M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRuleLengthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_ruleLengthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_ruleLengthM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__RULE_LENGTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Breadth M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBreadthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_breadthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_breadthM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__BREADTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Depth M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDepthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_depthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_depthM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__DEPTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Scantling Draught M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addScantlingDraughtMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_scantlingDraughtM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_scantlingDraughtM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__SCANTLING_DRAUGHT_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Block Coefficient feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBlockCoefficientPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_blockCoefficient_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_blockCoefficient_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__BLOCK_COEFFICIENT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Speed Knots feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSpeedKnotsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_speedKnots_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_speedKnots_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__SPEED_KNOTS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Deadweight T feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDeadweightTPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_deadweightT_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_deadweightT_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__DEADWEIGHT_T,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Double Side feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDoubleSidePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_doubleSide_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_doubleSide_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__DOUBLE_SIDE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Bilge Keel feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBilgeKeelPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_bilgeKeel_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_bilgeKeel_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__BILGE_KEEL,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Bulk Notation feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBulkNotationPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_bulkNotation_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_bulkNotation_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__BULK_NOTATION,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the No Multiport feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNoMultiportPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_noMultiport_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_noMultiport_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__NO_MULTIPORT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Block Loading feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addBlockLoadingPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_blockLoading_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_blockLoading_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__BLOCK_LOADING,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Freeboard Length M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFreeboardLengthMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_freeboardLengthM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_freeboardLengthM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__FREEBOARD_LENGTH_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Freeboard Type feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFreeboardTypePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_freeboardType_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_freeboardType_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__FREEBOARD_TYPE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Normal Ballast Draught M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNormalBallastDraughtMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_normalBallastDraughtM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_normalBallastDraughtM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Deepest Ballast Draught M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDeepestBallastDraughtMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_deepestBallastDraughtM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_deepestBallastDraughtM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Heavy Ballast Draught M feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addHeavyBallastDraughtMPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Particulars_heavyBallastDraughtM_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Particulars_heavyBallastDraughtM_feature", "_UI_Particulars_type"),
				 ShipPackage.Literals.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This returns Particulars.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/Particulars"));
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
		ShipType labelValue = ((Particulars)object).getShipType();
		String label = labelValue == null ? null : labelValue.toString();
		return label == null || label.length() == 0 ?
			getString("_UI_Particulars_type") :
			getString("_UI_Particulars_type") + " " + label;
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

		switch (notification.getFeatureID(Particulars.class)) {
			case ShipPackage.PARTICULARS__SHIP_TYPE:
			case ShipPackage.PARTICULARS__RULE_LENGTH_M:
			case ShipPackage.PARTICULARS__BREADTH_M:
			case ShipPackage.PARTICULARS__DEPTH_M:
			case ShipPackage.PARTICULARS__SCANTLING_DRAUGHT_M:
			case ShipPackage.PARTICULARS__BLOCK_COEFFICIENT:
			case ShipPackage.PARTICULARS__SPEED_KNOTS:
			case ShipPackage.PARTICULARS__DEADWEIGHT_T:
			case ShipPackage.PARTICULARS__DOUBLE_SIDE:
			case ShipPackage.PARTICULARS__BILGE_KEEL:
			case ShipPackage.PARTICULARS__BULK_NOTATION:
			case ShipPackage.PARTICULARS__NO_MULTIPORT:
			case ShipPackage.PARTICULARS__BLOCK_LOADING:
			case ShipPackage.PARTICULARS__FREEBOARD_LENGTH_M:
			case ShipPackage.PARTICULARS__FREEBOARD_TYPE:
			case ShipPackage.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M:
			case ShipPackage.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M:
			case ShipPackage.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M:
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
