/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Vertex;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Vertex</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.VertexImpl#getYM <em>YM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.VertexImpl#getZM <em>ZM</em>}</li>
 * </ul>
 *
 * @generated
 */
public class VertexImpl extends MinimalEObjectImpl.Container implements Vertex {
	/**
	 * The default value of the '{@link #getYM() <em>YM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYM()
	 * @generated
	 * @ordered
	 */
	protected static final double YM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getYM() <em>YM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYM()
	 * @generated
	 * @ordered
	 */
	protected double yM = YM_EDEFAULT;

	/**
	 * This is true if the YM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean yMESet;

	/**
	 * The default value of the '{@link #getZM() <em>ZM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZM()
	 * @generated
	 * @ordered
	 */
	protected static final double ZM_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getZM() <em>ZM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZM()
	 * @generated
	 * @ordered
	 */
	protected double zM = ZM_EDEFAULT;

	/**
	 * This is true if the ZM attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean zMESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected VertexImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.VERTEX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getYM() {
		return yM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setYM(double newYM) {
		double oldYM = yM;
		yM = newYM;
		boolean oldYMESet = yMESet;
		yMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.VERTEX__YM, oldYM, yM, !oldYMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetYM() {
		double oldYM = yM;
		boolean oldYMESet = yMESet;
		yM = YM_EDEFAULT;
		yMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.VERTEX__YM, oldYM, YM_EDEFAULT, oldYMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetYM() {
		return yMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZM() {
		return zM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZM(double newZM) {
		double oldZM = zM;
		zM = newZM;
		boolean oldZMESet = zMESet;
		zMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.VERTEX__ZM, oldZM, zM, !oldZMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZM() {
		double oldZM = zM;
		boolean oldZMESet = zMESet;
		zM = ZM_EDEFAULT;
		zMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.VERTEX__ZM, oldZM, ZM_EDEFAULT, oldZMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZM() {
		return zMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.VERTEX__YM:
				return getYM();
			case ShipPackage.VERTEX__ZM:
				return getZM();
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
			case ShipPackage.VERTEX__YM:
				setYM((Double)newValue);
				return;
			case ShipPackage.VERTEX__ZM:
				setZM((Double)newValue);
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
			case ShipPackage.VERTEX__YM:
				unsetYM();
				return;
			case ShipPackage.VERTEX__ZM:
				unsetZM();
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
			case ShipPackage.VERTEX__YM:
				return isSetYM();
			case ShipPackage.VERTEX__ZM:
				return isSetZM();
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
		result.append(" (yM: ");
		if (yMESet) result.append(yM); else result.append("<unset>");
		result.append(", zM: ");
		if (zMESet) result.append(zM); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //VertexImpl
