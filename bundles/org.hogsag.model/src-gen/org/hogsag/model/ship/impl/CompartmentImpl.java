/**
 */
package org.hogsag.model.ship.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EcoreUtil;

import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Compartment</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getYM <em>YM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getZM <em>ZM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getDensityTPerM3 <em>Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getAirPipeHeightM <em>Air Pipe Height M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#getReliefPressureBar <em>Relief Pressure Bar</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#isHeated <em>Heated</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.CompartmentImpl#isWoodenCeiling <em>Wooden Ceiling</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CompartmentImpl extends MinimalEObjectImpl.Container implements Compartment {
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
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final CompartmentKind KIND_EDEFAULT = CompartmentKind.UNSPECIFIED;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected CompartmentKind kind = KIND_EDEFAULT;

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
	 * The default value of the '{@link #getDensityTPerM3() <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensityTPerM3()
	 * @generated
	 * @ordered
	 */
	protected static final Double DENSITY_TPER_M3_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensityTPerM3() <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensityTPerM3()
	 * @generated
	 * @ordered
	 */
	protected Double densityTPerM3 = DENSITY_TPER_M3_EDEFAULT;

	/**
	 * The default value of the '{@link #getAirPipeHeightM() <em>Air Pipe Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAirPipeHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final Double AIR_PIPE_HEIGHT_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAirPipeHeightM() <em>Air Pipe Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAirPipeHeightM()
	 * @generated
	 * @ordered
	 */
	protected Double airPipeHeightM = AIR_PIPE_HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getReliefPressureBar() <em>Relief Pressure Bar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReliefPressureBar()
	 * @generated
	 * @ordered
	 */
	protected static final Double RELIEF_PRESSURE_BAR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReliefPressureBar() <em>Relief Pressure Bar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReliefPressureBar()
	 * @generated
	 * @ordered
	 */
	protected Double reliefPressureBar = RELIEF_PRESSURE_BAR_EDEFAULT;

	/**
	 * The default value of the '{@link #isHeated() <em>Heated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHeated()
	 * @generated
	 * @ordered
	 */
	protected static final boolean HEATED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isHeated() <em>Heated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHeated()
	 * @generated
	 * @ordered
	 */
	protected boolean heated = HEATED_EDEFAULT;

	/**
	 * The default value of the '{@link #isWoodenCeiling() <em>Wooden Ceiling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWoodenCeiling()
	 * @generated
	 * @ordered
	 */
	protected static final boolean WOODEN_CEILING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isWoodenCeiling() <em>Wooden Ceiling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWoodenCeiling()
	 * @generated
	 * @ordered
	 */
	protected boolean woodenCeiling = WOODEN_CEILING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CompartmentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.COMPARTMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Section getSection() {
		if (eContainerFeatureID() != ShipPackage.COMPARTMENT__SECTION) return null;
		return (Section)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSection(Section newSection, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newSection, ShipPackage.COMPARTMENT__SECTION, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSection(Section newSection) {
		if (newSection != eInternalContainer() || (eContainerFeatureID() != ShipPackage.COMPARTMENT__SECTION && newSection != null)) {
			if (EcoreUtil.isAncestor(this, newSection))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newSection != null)
				msgs = ((InternalEObject)newSection).eInverseAdd(this, ShipPackage.SECTION__COMPARTMENTS, Section.class, msgs);
			msgs = basicSetSection(newSection, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__SECTION, newSection, newSection));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CompartmentKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(CompartmentKind newKind) {
		CompartmentKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__KIND, oldKind, kind));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__YM, oldYM, yM, !oldYMESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.COMPARTMENT__YM, oldYM, YM_EDEFAULT, oldYMESet));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__ZM, oldZM, zM, !oldZMESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.COMPARTMENT__ZM, oldZM, ZM_EDEFAULT, oldZMESet));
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
	public Double getDensityTPerM3() {
		return densityTPerM3;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensityTPerM3(Double newDensityTPerM3) {
		Double oldDensityTPerM3 = densityTPerM3;
		densityTPerM3 = newDensityTPerM3;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__DENSITY_TPER_M3, oldDensityTPerM3, densityTPerM3));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getAirPipeHeightM() {
		return airPipeHeightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAirPipeHeightM(Double newAirPipeHeightM) {
		Double oldAirPipeHeightM = airPipeHeightM;
		airPipeHeightM = newAirPipeHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__AIR_PIPE_HEIGHT_M, oldAirPipeHeightM, airPipeHeightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getReliefPressureBar() {
		return reliefPressureBar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReliefPressureBar(Double newReliefPressureBar) {
		Double oldReliefPressureBar = reliefPressureBar;
		reliefPressureBar = newReliefPressureBar;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__RELIEF_PRESSURE_BAR, oldReliefPressureBar, reliefPressureBar));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isHeated() {
		return heated;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeated(boolean newHeated) {
		boolean oldHeated = heated;
		heated = newHeated;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__HEATED, oldHeated, heated));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isWoodenCeiling() {
		return woodenCeiling;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWoodenCeiling(boolean newWoodenCeiling) {
		boolean oldWoodenCeiling = woodenCeiling;
		woodenCeiling = newWoodenCeiling;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.COMPARTMENT__WOODEN_CEILING, oldWoodenCeiling, woodenCeiling));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.COMPARTMENT__SECTION:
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
			case ShipPackage.COMPARTMENT__SECTION:
				return basicSetSection(null, msgs);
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
			case ShipPackage.COMPARTMENT__SECTION:
				return eInternalContainer().eInverseRemove(this, ShipPackage.SECTION__COMPARTMENTS, Section.class, msgs);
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
			case ShipPackage.COMPARTMENT__SECTION:
				return getSection();
			case ShipPackage.COMPARTMENT__NAME:
				return getName();
			case ShipPackage.COMPARTMENT__KIND:
				return getKind();
			case ShipPackage.COMPARTMENT__YM:
				return getYM();
			case ShipPackage.COMPARTMENT__ZM:
				return getZM();
			case ShipPackage.COMPARTMENT__DENSITY_TPER_M3:
				return getDensityTPerM3();
			case ShipPackage.COMPARTMENT__AIR_PIPE_HEIGHT_M:
				return getAirPipeHeightM();
			case ShipPackage.COMPARTMENT__RELIEF_PRESSURE_BAR:
				return getReliefPressureBar();
			case ShipPackage.COMPARTMENT__HEATED:
				return isHeated();
			case ShipPackage.COMPARTMENT__WOODEN_CEILING:
				return isWoodenCeiling();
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
			case ShipPackage.COMPARTMENT__SECTION:
				setSection((Section)newValue);
				return;
			case ShipPackage.COMPARTMENT__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.COMPARTMENT__KIND:
				setKind((CompartmentKind)newValue);
				return;
			case ShipPackage.COMPARTMENT__YM:
				setYM((Double)newValue);
				return;
			case ShipPackage.COMPARTMENT__ZM:
				setZM((Double)newValue);
				return;
			case ShipPackage.COMPARTMENT__DENSITY_TPER_M3:
				setDensityTPerM3((Double)newValue);
				return;
			case ShipPackage.COMPARTMENT__AIR_PIPE_HEIGHT_M:
				setAirPipeHeightM((Double)newValue);
				return;
			case ShipPackage.COMPARTMENT__RELIEF_PRESSURE_BAR:
				setReliefPressureBar((Double)newValue);
				return;
			case ShipPackage.COMPARTMENT__HEATED:
				setHeated((Boolean)newValue);
				return;
			case ShipPackage.COMPARTMENT__WOODEN_CEILING:
				setWoodenCeiling((Boolean)newValue);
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
			case ShipPackage.COMPARTMENT__SECTION:
				setSection((Section)null);
				return;
			case ShipPackage.COMPARTMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.COMPARTMENT__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ShipPackage.COMPARTMENT__YM:
				unsetYM();
				return;
			case ShipPackage.COMPARTMENT__ZM:
				unsetZM();
				return;
			case ShipPackage.COMPARTMENT__DENSITY_TPER_M3:
				setDensityTPerM3(DENSITY_TPER_M3_EDEFAULT);
				return;
			case ShipPackage.COMPARTMENT__AIR_PIPE_HEIGHT_M:
				setAirPipeHeightM(AIR_PIPE_HEIGHT_M_EDEFAULT);
				return;
			case ShipPackage.COMPARTMENT__RELIEF_PRESSURE_BAR:
				setReliefPressureBar(RELIEF_PRESSURE_BAR_EDEFAULT);
				return;
			case ShipPackage.COMPARTMENT__HEATED:
				setHeated(HEATED_EDEFAULT);
				return;
			case ShipPackage.COMPARTMENT__WOODEN_CEILING:
				setWoodenCeiling(WOODEN_CEILING_EDEFAULT);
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
			case ShipPackage.COMPARTMENT__SECTION:
				return getSection() != null;
			case ShipPackage.COMPARTMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.COMPARTMENT__KIND:
				return kind != KIND_EDEFAULT;
			case ShipPackage.COMPARTMENT__YM:
				return isSetYM();
			case ShipPackage.COMPARTMENT__ZM:
				return isSetZM();
			case ShipPackage.COMPARTMENT__DENSITY_TPER_M3:
				return DENSITY_TPER_M3_EDEFAULT == null ? densityTPerM3 != null : !DENSITY_TPER_M3_EDEFAULT.equals(densityTPerM3);
			case ShipPackage.COMPARTMENT__AIR_PIPE_HEIGHT_M:
				return AIR_PIPE_HEIGHT_M_EDEFAULT == null ? airPipeHeightM != null : !AIR_PIPE_HEIGHT_M_EDEFAULT.equals(airPipeHeightM);
			case ShipPackage.COMPARTMENT__RELIEF_PRESSURE_BAR:
				return RELIEF_PRESSURE_BAR_EDEFAULT == null ? reliefPressureBar != null : !RELIEF_PRESSURE_BAR_EDEFAULT.equals(reliefPressureBar);
			case ShipPackage.COMPARTMENT__HEATED:
				return heated != HEATED_EDEFAULT;
			case ShipPackage.COMPARTMENT__WOODEN_CEILING:
				return woodenCeiling != WOODEN_CEILING_EDEFAULT;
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
		result.append(", kind: ");
		result.append(kind);
		result.append(", yM: ");
		if (yMESet) result.append(yM); else result.append("<unset>");
		result.append(", zM: ");
		if (zMESet) result.append(zM); else result.append("<unset>");
		result.append(", densityTPerM3: ");
		result.append(densityTPerM3);
		result.append(", airPipeHeightM: ");
		result.append(airPipeHeightM);
		result.append(", reliefPressureBar: ");
		result.append(reliefPressureBar);
		result.append(", heated: ");
		result.append(heated);
		result.append(", woodenCeiling: ");
		result.append(woodenCeiling);
		result.append(')');
		return result.toString();
	}

} //CompartmentImpl
