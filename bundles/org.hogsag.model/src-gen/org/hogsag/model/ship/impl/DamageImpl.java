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
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Vertex;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Damage</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.DamageImpl#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.DamageImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.DamageImpl#getHeelDeg <em>Heel Deg</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.DamageImpl#getOutline <em>Outline</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DamageImpl extends MinimalEObjectImpl.Container implements Damage {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeelDeg() <em>Heel Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeelDeg()
	 * @generated
	 * @ordered
	 */
	protected static final double HEEL_DEG_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeelDeg() <em>Heel Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeelDeg()
	 * @generated
	 * @ordered
	 */
	protected double heelDeg = HEEL_DEG_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOutline() <em>Outline</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutline()
	 * @generated
	 * @ordered
	 */
	protected EList<Vertex> outline;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DamageImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.DAMAGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Section getSection() {
		if (eContainerFeatureID() != ShipPackage.DAMAGE__SECTION) return null;
		return (Section)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSection(Section newSection, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newSection, ShipPackage.DAMAGE__SECTION, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSection(Section newSection) {
		if (newSection != eInternalContainer() || (eContainerFeatureID() != ShipPackage.DAMAGE__SECTION && newSection != null)) {
			if (EcoreUtil.isAncestor(this, newSection))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newSection != null)
				msgs = ((InternalEObject)newSection).eInverseAdd(this, ShipPackage.SECTION__DAMAGES, Section.class, msgs);
			msgs = basicSetSection(newSection, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.DAMAGE__SECTION, newSection, newSection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.DAMAGE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeelDeg() {
		return heelDeg;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeelDeg(double newHeelDeg) {
		double oldHeelDeg = heelDeg;
		heelDeg = newHeelDeg;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.DAMAGE__HEEL_DEG, oldHeelDeg, heelDeg));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Vertex> getOutline() {
		if (outline == null) {
			outline = new EObjectContainmentEList<Vertex>(Vertex.class, this, ShipPackage.DAMAGE__OUTLINE);
		}
		return outline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.DAMAGE__SECTION:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetSection((Section)otherEnd, msgs);
		}
		return super.eInverseAdd(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.DAMAGE__SECTION:
				return basicSetSection(null, msgs);
			case ShipPackage.DAMAGE__OUTLINE:
				return ((InternalEList<?>)getOutline()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eBasicRemoveFromContainerFeature(NotificationChain msgs) {
		switch (eContainerFeatureID()) {
			case ShipPackage.DAMAGE__SECTION:
				return eInternalContainer().eInverseRemove(this, ShipPackage.SECTION__DAMAGES, Section.class, msgs);
		}
		return super.eBasicRemoveFromContainerFeature(msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ShipPackage.DAMAGE__SECTION:
				return getSection();
			case ShipPackage.DAMAGE__NAME:
				return getName();
			case ShipPackage.DAMAGE__HEEL_DEG:
				return getHeelDeg();
			case ShipPackage.DAMAGE__OUTLINE:
				return getOutline();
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
			case ShipPackage.DAMAGE__SECTION:
				setSection((Section)newValue);
				return;
			case ShipPackage.DAMAGE__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.DAMAGE__HEEL_DEG:
				setHeelDeg((Double)newValue);
				return;
			case ShipPackage.DAMAGE__OUTLINE:
				getOutline().clear();
				getOutline().addAll((Collection<? extends Vertex>)newValue);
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
			case ShipPackage.DAMAGE__SECTION:
				setSection((Section)null);
				return;
			case ShipPackage.DAMAGE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.DAMAGE__HEEL_DEG:
				setHeelDeg(HEEL_DEG_EDEFAULT);
				return;
			case ShipPackage.DAMAGE__OUTLINE:
				getOutline().clear();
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
			case ShipPackage.DAMAGE__SECTION:
				return getSection() != null;
			case ShipPackage.DAMAGE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.DAMAGE__HEEL_DEG:
				return heelDeg != HEEL_DEG_EDEFAULT;
			case ShipPackage.DAMAGE__OUTLINE:
				return outline != null && !outline.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", heelDeg: ");
		result.append(heelDeg);
		result.append(')');
		return result.toString();
	}

} //DamageImpl
