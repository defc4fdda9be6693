/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.TorsionalFormChoice;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Edition</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.EditionImpl#getTorsionalForm <em>Torsional Form</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.EditionImpl#getHeadingFactor <em>Heading Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EditionImpl extends MinimalEObjectImpl.Container implements Edition {
	/**
	 * The default value of the '{@link #getTorsionalForm() <em>Torsional Form</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTorsionalForm()
	 * @generated
	 * @ordered
	 */
	protected static final TorsionalFormChoice TORSIONAL_FORM_EDEFAULT = TorsionalFormChoice.RULE_DEFAULT;

	/**
	 * The cached value of the '{@link #getTorsionalForm() <em>Torsional Form</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTorsionalForm()
	 * @generated
	 * @ordered
	 */
	protected TorsionalFormChoice torsionalForm = TORSIONAL_FORM_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeadingFactor() <em>Heading Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadingFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double HEADING_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeadingFactor() <em>Heading Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadingFactor()
	 * @generated
	 * @ordered
	 */
	protected Double headingFactor = HEADING_FACTOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EditionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.EDITION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TorsionalFormChoice getTorsionalForm() {
		return torsionalForm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTorsionalForm(TorsionalFormChoice newTorsionalForm) {
		TorsionalFormChoice oldTorsionalForm = torsionalForm;
		torsionalForm = newTorsionalForm == null ? TORSIONAL_FORM_EDEFAULT : newTorsionalForm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.EDITION__TORSIONAL_FORM, oldTorsionalForm, torsionalForm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHeadingFactor() {
		return headingFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeadingFactor(Double newHeadingFactor) {
		Double oldHeadingFactor = headingFactor;
		headingFactor = newHeadingFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.EDITION__HEADING_FACTOR, oldHeadingFactor, headingFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.EDITION__TORSIONAL_FORM:
				return getTorsionalForm();
			case ShipPackage.EDITION__HEADING_FACTOR:
				return getHeadingFactor();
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
			case ShipPackage.EDITION__TORSIONAL_FORM:
				setTorsionalForm((TorsionalFormChoice)newValue);
				return;
			case ShipPackage.EDITION__HEADING_FACTOR:
				setHeadingFactor((Double)newValue);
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
			case ShipPackage.EDITION__TORSIONAL_FORM:
				setTorsionalForm(TORSIONAL_FORM_EDEFAULT);
				return;
			case ShipPackage.EDITION__HEADING_FACTOR:
				setHeadingFactor(HEADING_FACTOR_EDEFAULT);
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
			case ShipPackage.EDITION__TORSIONAL_FORM:
				return torsionalForm != TORSIONAL_FORM_EDEFAULT;
			case ShipPackage.EDITION__HEADING_FACTOR:
				return HEADING_FACTOR_EDEFAULT == null ? headingFactor != null : !HEADING_FACTOR_EDEFAULT.equals(headingFactor);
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
		result.append(" (torsionalForm: ");
		result.append(torsionalForm);
		result.append(", headingFactor: ");
		result.append(headingFactor);
		result.append(')');
		return result.toString();
	}

} //EditionImpl
