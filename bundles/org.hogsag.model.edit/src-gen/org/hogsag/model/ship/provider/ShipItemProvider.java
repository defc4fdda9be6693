/**
 */
package org.hogsag.model.ship.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.ecore.EStructuralFeature;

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

import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage;

/**
 * This is the item provider adapter for a {@link org.hogsag.model.ship.Ship} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class ShipItemProvider 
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
	public ShipItemProvider(AdapterFactory adapterFactory) {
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

			addFormatVersionPropertyDescriptor(object);
			addNamePropertyDescriptor(object);
			addDescriptionPropertyDescriptor(object);
			addRuleSetPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Format Version feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFormatVersionPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Ship_formatVersion_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Ship_formatVersion_feature", "_UI_Ship_type"),
				 ShipPackage.Literals.SHIP__FORMAT_VERSION,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Name feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNamePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Ship_name_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Ship_name_feature", "_UI_Ship_type"),
				 ShipPackage.Literals.SHIP__NAME,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Description feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDescriptionPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Ship_description_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Ship_description_feature", "_UI_Ship_type"),
				 ShipPackage.Literals.SHIP__DESCRIPTION,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Rule Set feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRuleSetPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Ship_ruleSet_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Ship_ruleSet_feature", "_UI_Ship_type"),
				 ShipPackage.Literals.SHIP__RULE_SET,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(ShipPackage.Literals.SHIP__EDITION);
			childrenFeatures.add(ShipPackage.Literals.SHIP__PARTICULARS);
			childrenFeatures.add(ShipPackage.Literals.SHIP__MATERIALS);
			childrenFeatures.add(ShipPackage.Literals.SHIP__SECTIONS);
			childrenFeatures.add(ShipPackage.Literals.SHIP__HOLDS);
			childrenFeatures.add(ShipPackage.Literals.SHIP__TRANSVERSE_STRUCTURE);
			childrenFeatures.add(ShipPackage.Literals.SHIP__STILL_WATER_LIMITS);
			childrenFeatures.add(ShipPackage.Literals.SHIP__LOADING_CONDITIONS);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * This returns Ship.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/Ship"));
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
		String label = ((Ship)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_Ship_type") :
			getString("_UI_Ship_type") + " " + label;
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

		switch (notification.getFeatureID(Ship.class)) {
			case ShipPackage.SHIP__FORMAT_VERSION:
			case ShipPackage.SHIP__NAME:
			case ShipPackage.SHIP__DESCRIPTION:
			case ShipPackage.SHIP__RULE_SET:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case ShipPackage.SHIP__EDITION:
			case ShipPackage.SHIP__PARTICULARS:
			case ShipPackage.SHIP__MATERIALS:
			case ShipPackage.SHIP__SECTIONS:
			case ShipPackage.SHIP__HOLDS:
			case ShipPackage.SHIP__TRANSVERSE_STRUCTURE:
			case ShipPackage.SHIP__STILL_WATER_LIMITS:
			case ShipPackage.SHIP__LOADING_CONDITIONS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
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

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__EDITION,
				 ShipFactory.eINSTANCE.createEdition()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__PARTICULARS,
				 ShipFactory.eINSTANCE.createParticulars()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__MATERIALS,
				 ShipFactory.eINSTANCE.createMaterial()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__SECTIONS,
				 ShipFactory.eINSTANCE.createSection()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__HOLDS,
				 ShipFactory.eINSTANCE.createHold()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__TRANSVERSE_STRUCTURE,
				 ShipFactory.eINSTANCE.createTransverseStructure()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__STILL_WATER_LIMITS,
				 ShipFactory.eINSTANCE.createStillWaterLimits()));

		newChildDescriptors.add
			(createChildParameter
				(ShipPackage.Literals.SHIP__LOADING_CONDITIONS,
				 ShipFactory.eINSTANCE.createLoadingCondition()));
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
