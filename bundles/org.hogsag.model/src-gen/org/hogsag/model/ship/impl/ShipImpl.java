/**
 */
package org.hogsag.model.ship.impl;

import java.lang.reflect.InvocationTargetException;

import java.util.Collection;
import java.util.Map;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.EObjectContainmentWithInverseEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.model.ship.Weight;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Ship</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getRuleSet <em>Rule Set</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getEdition <em>Edition</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getParticulars <em>Particulars</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getSections <em>Sections</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getHolds <em>Holds</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getTransverseStructure <em>Transverse Structure</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getStillWaterLimits <em>Still Water Limits</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getLoadingConditions <em>Loading Conditions</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getCheckScope <em>Check Scope</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getFeLoads <em>Fe Loads</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getHullForm <em>Hull Form</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getWeights <em>Weights</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.ShipImpl#getTanks <em>Tanks</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ShipImpl extends MinimalEObjectImpl.Container implements Ship {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

	/**
	 * This is true if the Format Version attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean formatVersionESet;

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
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getRuleSet() <em>Rule Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuleSet()
	 * @generated
	 * @ordered
	 */
	protected static final String RULE_SET_EDEFAULT = "CSR-H";

	/**
	 * The cached value of the '{@link #getRuleSet() <em>Rule Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuleSet()
	 * @generated
	 * @ordered
	 */
	protected String ruleSet = RULE_SET_EDEFAULT;

	/**
	 * This is true if the Rule Set attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean ruleSetESet;

	/**
	 * The cached value of the '{@link #getEdition() <em>Edition</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEdition()
	 * @generated
	 * @ordered
	 */
	protected Edition edition;

	/**
	 * The cached value of the '{@link #getParticulars() <em>Particulars</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParticulars()
	 * @generated
	 * @ordered
	 */
	protected Particulars particulars;

	/**
	 * The cached value of the '{@link #getMaterials() <em>Materials</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterials()
	 * @generated
	 * @ordered
	 */
	protected EList<Material> materials;

	/**
	 * The cached value of the '{@link #getSections() <em>Sections</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSections()
	 * @generated
	 * @ordered
	 */
	protected EList<Section> sections;

	/**
	 * The cached value of the '{@link #getHolds() <em>Holds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHolds()
	 * @generated
	 * @ordered
	 */
	protected EList<Hold> holds;

	/**
	 * The cached value of the '{@link #getTransverseStructure() <em>Transverse Structure</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransverseStructure()
	 * @generated
	 * @ordered
	 */
	protected TransverseStructure transverseStructure;

	/**
	 * The cached value of the '{@link #getStillWaterLimits() <em>Still Water Limits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStillWaterLimits()
	 * @generated
	 * @ordered
	 */
	protected EList<StillWaterLimits> stillWaterLimits;

	/**
	 * The cached value of the '{@link #getLoadingConditions() <em>Loading Conditions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadingConditions()
	 * @generated
	 * @ordered
	 */
	protected EList<LoadingCondition> loadingConditions;

	/**
	 * The default value of the '{@link #getCheckScope() <em>Check Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCheckScope()
	 * @generated
	 * @ordered
	 */
	protected static final CheckScope CHECK_SCOPE_EDEFAULT = CheckScope.ALL;

	/**
	 * The cached value of the '{@link #getCheckScope() <em>Check Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCheckScope()
	 * @generated
	 * @ordered
	 */
	protected CheckScope checkScope = CHECK_SCOPE_EDEFAULT;

	/**
	 * This is true if the Check Scope attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean checkScopeESet;

	/**
	 * The default value of the '{@link #getFeLoads() <em>Fe Loads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeLoads()
	 * @generated
	 * @ordered
	 */
	protected static final FeLoads FE_LOADS_EDEFAULT = FeLoads.RULE_DEFAULT;

	/**
	 * The cached value of the '{@link #getFeLoads() <em>Fe Loads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeLoads()
	 * @generated
	 * @ordered
	 */
	protected FeLoads feLoads = FE_LOADS_EDEFAULT;

	/**
	 * This is true if the Fe Loads attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean feLoadsESet;

	/**
	 * The cached value of the '{@link #getHullForm() <em>Hull Form</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHullForm()
	 * @generated
	 * @ordered
	 */
	protected HullForm hullForm;

	/**
	 * The cached value of the '{@link #getWeights() <em>Weights</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeights()
	 * @generated
	 * @ordered
	 */
	protected EList<Weight> weights;

	/**
	 * The cached value of the '{@link #getTanks() <em>Tanks</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTanks()
	 * @generated
	 * @ordered
	 */
	protected EList<Tank> tanks;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ShipImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.SHIP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		boolean oldFormatVersionESet = formatVersionESet;
		formatVersionESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__FORMAT_VERSION, oldFormatVersion, formatVersion, !oldFormatVersionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFormatVersion() {
		int oldFormatVersion = formatVersion;
		boolean oldFormatVersionESet = formatVersionESet;
		formatVersion = FORMAT_VERSION_EDEFAULT;
		formatVersionESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.SHIP__FORMAT_VERSION, oldFormatVersion, FORMAT_VERSION_EDEFAULT, oldFormatVersionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFormatVersion() {
		return formatVersionESet;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDescription(String newDescription) {
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__DESCRIPTION, oldDescription, description));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRuleSet() {
		return ruleSet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRuleSet(String newRuleSet) {
		String oldRuleSet = ruleSet;
		ruleSet = newRuleSet;
		boolean oldRuleSetESet = ruleSetESet;
		ruleSetESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__RULE_SET, oldRuleSet, ruleSet, !oldRuleSetESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRuleSet() {
		String oldRuleSet = ruleSet;
		boolean oldRuleSetESet = ruleSetESet;
		ruleSet = RULE_SET_EDEFAULT;
		ruleSetESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.SHIP__RULE_SET, oldRuleSet, RULE_SET_EDEFAULT, oldRuleSetESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRuleSet() {
		return ruleSetESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Edition getEdition() {
		return edition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetEdition(Edition newEdition, NotificationChain msgs) {
		Edition oldEdition = edition;
		edition = newEdition;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__EDITION, oldEdition, newEdition);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEdition(Edition newEdition) {
		if (newEdition != edition) {
			NotificationChain msgs = null;
			if (edition != null)
				msgs = ((InternalEObject)edition).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__EDITION, null, msgs);
			if (newEdition != null)
				msgs = ((InternalEObject)newEdition).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__EDITION, null, msgs);
			msgs = basicSetEdition(newEdition, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__EDITION, newEdition, newEdition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Particulars getParticulars() {
		return particulars;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetParticulars(Particulars newParticulars, NotificationChain msgs) {
		Particulars oldParticulars = particulars;
		particulars = newParticulars;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__PARTICULARS, oldParticulars, newParticulars);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParticulars(Particulars newParticulars) {
		if (newParticulars != particulars) {
			NotificationChain msgs = null;
			if (particulars != null)
				msgs = ((InternalEObject)particulars).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__PARTICULARS, null, msgs);
			if (newParticulars != null)
				msgs = ((InternalEObject)newParticulars).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__PARTICULARS, null, msgs);
			msgs = basicSetParticulars(newParticulars, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__PARTICULARS, newParticulars, newParticulars));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Material> getMaterials() {
		if (materials == null) {
			materials = new EObjectContainmentEList<Material>(Material.class, this, ShipPackage.SHIP__MATERIALS);
		}
		return materials;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Section> getSections() {
		if (sections == null) {
			sections = new EObjectContainmentWithInverseEList<Section>(Section.class, this, ShipPackage.SHIP__SECTIONS, ShipPackage.SECTION__SHIP);
		}
		return sections;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Hold> getHolds() {
		if (holds == null) {
			holds = new EObjectContainmentWithInverseEList<Hold>(Hold.class, this, ShipPackage.SHIP__HOLDS, ShipPackage.HOLD__SHIP);
		}
		return holds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TransverseStructure getTransverseStructure() {
		return transverseStructure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTransverseStructure(TransverseStructure newTransverseStructure, NotificationChain msgs) {
		TransverseStructure oldTransverseStructure = transverseStructure;
		transverseStructure = newTransverseStructure;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__TRANSVERSE_STRUCTURE, oldTransverseStructure, newTransverseStructure);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransverseStructure(TransverseStructure newTransverseStructure) {
		if (newTransverseStructure != transverseStructure) {
			NotificationChain msgs = null;
			if (transverseStructure != null)
				msgs = ((InternalEObject)transverseStructure).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__TRANSVERSE_STRUCTURE, null, msgs);
			if (newTransverseStructure != null)
				msgs = ((InternalEObject)newTransverseStructure).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__TRANSVERSE_STRUCTURE, null, msgs);
			msgs = basicSetTransverseStructure(newTransverseStructure, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__TRANSVERSE_STRUCTURE, newTransverseStructure, newTransverseStructure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<StillWaterLimits> getStillWaterLimits() {
		if (stillWaterLimits == null) {
			stillWaterLimits = new EObjectContainmentEList<StillWaterLimits>(StillWaterLimits.class, this, ShipPackage.SHIP__STILL_WATER_LIMITS);
		}
		return stillWaterLimits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LoadingCondition> getLoadingConditions() {
		if (loadingConditions == null) {
			loadingConditions = new EObjectContainmentEList<LoadingCondition>(LoadingCondition.class, this, ShipPackage.SHIP__LOADING_CONDITIONS);
		}
		return loadingConditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CheckScope getCheckScope() {
		return checkScope;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCheckScope(CheckScope newCheckScope) {
		CheckScope oldCheckScope = checkScope;
		checkScope = newCheckScope == null ? CHECK_SCOPE_EDEFAULT : newCheckScope;
		boolean oldCheckScopeESet = checkScopeESet;
		checkScopeESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__CHECK_SCOPE, oldCheckScope, checkScope, !oldCheckScopeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCheckScope() {
		CheckScope oldCheckScope = checkScope;
		boolean oldCheckScopeESet = checkScopeESet;
		checkScope = CHECK_SCOPE_EDEFAULT;
		checkScopeESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.SHIP__CHECK_SCOPE, oldCheckScope, CHECK_SCOPE_EDEFAULT, oldCheckScopeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCheckScope() {
		return checkScopeESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FeLoads getFeLoads() {
		return feLoads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFeLoads(FeLoads newFeLoads) {
		FeLoads oldFeLoads = feLoads;
		feLoads = newFeLoads == null ? FE_LOADS_EDEFAULT : newFeLoads;
		boolean oldFeLoadsESet = feLoadsESet;
		feLoadsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__FE_LOADS, oldFeLoads, feLoads, !oldFeLoadsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFeLoads() {
		FeLoads oldFeLoads = feLoads;
		boolean oldFeLoadsESet = feLoadsESet;
		feLoads = FE_LOADS_EDEFAULT;
		feLoadsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.SHIP__FE_LOADS, oldFeLoads, FE_LOADS_EDEFAULT, oldFeLoadsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFeLoads() {
		return feLoadsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HullForm getHullForm() {
		return hullForm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetHullForm(HullForm newHullForm, NotificationChain msgs) {
		HullForm oldHullForm = hullForm;
		hullForm = newHullForm;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__HULL_FORM, oldHullForm, newHullForm);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHullForm(HullForm newHullForm) {
		if (newHullForm != hullForm) {
			NotificationChain msgs = null;
			if (hullForm != null)
				msgs = ((InternalEObject)hullForm).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__HULL_FORM, null, msgs);
			if (newHullForm != null)
				msgs = ((InternalEObject)newHullForm).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ShipPackage.SHIP__HULL_FORM, null, msgs);
			msgs = basicSetHullForm(newHullForm, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.SHIP__HULL_FORM, newHullForm, newHullForm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Weight> getWeights() {
		if (weights == null) {
			weights = new EObjectContainmentEList<Weight>(Weight.class, this, ShipPackage.SHIP__WEIGHTS);
		}
		return weights;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Tank> getTanks() {
		if (tanks == null) {
			tanks = new EObjectContainmentEList<Tank>(Tank.class, this, ShipPackage.SHIP__TANKS);
		}
		return tanks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean validate(final DiagnosticChain diagnostics, final Map<Object, Object> context) {
		return org.hogsag.model.validation.Diagnostics.report(this, diagnostics, context);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ShipPackage.SHIP__SECTIONS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getSections()).basicAdd(otherEnd, msgs);
			case ShipPackage.SHIP__HOLDS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getHolds()).basicAdd(otherEnd, msgs);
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
			case ShipPackage.SHIP__EDITION:
				return basicSetEdition(null, msgs);
			case ShipPackage.SHIP__PARTICULARS:
				return basicSetParticulars(null, msgs);
			case ShipPackage.SHIP__MATERIALS:
				return ((InternalEList<?>)getMaterials()).basicRemove(otherEnd, msgs);
			case ShipPackage.SHIP__SECTIONS:
				return ((InternalEList<?>)getSections()).basicRemove(otherEnd, msgs);
			case ShipPackage.SHIP__HOLDS:
				return ((InternalEList<?>)getHolds()).basicRemove(otherEnd, msgs);
			case ShipPackage.SHIP__TRANSVERSE_STRUCTURE:
				return basicSetTransverseStructure(null, msgs);
			case ShipPackage.SHIP__STILL_WATER_LIMITS:
				return ((InternalEList<?>)getStillWaterLimits()).basicRemove(otherEnd, msgs);
			case ShipPackage.SHIP__LOADING_CONDITIONS:
				return ((InternalEList<?>)getLoadingConditions()).basicRemove(otherEnd, msgs);
			case ShipPackage.SHIP__HULL_FORM:
				return basicSetHullForm(null, msgs);
			case ShipPackage.SHIP__WEIGHTS:
				return ((InternalEList<?>)getWeights()).basicRemove(otherEnd, msgs);
			case ShipPackage.SHIP__TANKS:
				return ((InternalEList<?>)getTanks()).basicRemove(otherEnd, msgs);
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
			case ShipPackage.SHIP__FORMAT_VERSION:
				return getFormatVersion();
			case ShipPackage.SHIP__NAME:
				return getName();
			case ShipPackage.SHIP__DESCRIPTION:
				return getDescription();
			case ShipPackage.SHIP__RULE_SET:
				return getRuleSet();
			case ShipPackage.SHIP__EDITION:
				return getEdition();
			case ShipPackage.SHIP__PARTICULARS:
				return getParticulars();
			case ShipPackage.SHIP__MATERIALS:
				return getMaterials();
			case ShipPackage.SHIP__SECTIONS:
				return getSections();
			case ShipPackage.SHIP__HOLDS:
				return getHolds();
			case ShipPackage.SHIP__TRANSVERSE_STRUCTURE:
				return getTransverseStructure();
			case ShipPackage.SHIP__STILL_WATER_LIMITS:
				return getStillWaterLimits();
			case ShipPackage.SHIP__LOADING_CONDITIONS:
				return getLoadingConditions();
			case ShipPackage.SHIP__CHECK_SCOPE:
				return getCheckScope();
			case ShipPackage.SHIP__FE_LOADS:
				return getFeLoads();
			case ShipPackage.SHIP__HULL_FORM:
				return getHullForm();
			case ShipPackage.SHIP__WEIGHTS:
				return getWeights();
			case ShipPackage.SHIP__TANKS:
				return getTanks();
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
			case ShipPackage.SHIP__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case ShipPackage.SHIP__NAME:
				setName((String)newValue);
				return;
			case ShipPackage.SHIP__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case ShipPackage.SHIP__RULE_SET:
				setRuleSet((String)newValue);
				return;
			case ShipPackage.SHIP__EDITION:
				setEdition((Edition)newValue);
				return;
			case ShipPackage.SHIP__PARTICULARS:
				setParticulars((Particulars)newValue);
				return;
			case ShipPackage.SHIP__MATERIALS:
				getMaterials().clear();
				getMaterials().addAll((Collection<? extends Material>)newValue);
				return;
			case ShipPackage.SHIP__SECTIONS:
				getSections().clear();
				getSections().addAll((Collection<? extends Section>)newValue);
				return;
			case ShipPackage.SHIP__HOLDS:
				getHolds().clear();
				getHolds().addAll((Collection<? extends Hold>)newValue);
				return;
			case ShipPackage.SHIP__TRANSVERSE_STRUCTURE:
				setTransverseStructure((TransverseStructure)newValue);
				return;
			case ShipPackage.SHIP__STILL_WATER_LIMITS:
				getStillWaterLimits().clear();
				getStillWaterLimits().addAll((Collection<? extends StillWaterLimits>)newValue);
				return;
			case ShipPackage.SHIP__LOADING_CONDITIONS:
				getLoadingConditions().clear();
				getLoadingConditions().addAll((Collection<? extends LoadingCondition>)newValue);
				return;
			case ShipPackage.SHIP__CHECK_SCOPE:
				setCheckScope((CheckScope)newValue);
				return;
			case ShipPackage.SHIP__FE_LOADS:
				setFeLoads((FeLoads)newValue);
				return;
			case ShipPackage.SHIP__HULL_FORM:
				setHullForm((HullForm)newValue);
				return;
			case ShipPackage.SHIP__WEIGHTS:
				getWeights().clear();
				getWeights().addAll((Collection<? extends Weight>)newValue);
				return;
			case ShipPackage.SHIP__TANKS:
				getTanks().clear();
				getTanks().addAll((Collection<? extends Tank>)newValue);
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
			case ShipPackage.SHIP__FORMAT_VERSION:
				unsetFormatVersion();
				return;
			case ShipPackage.SHIP__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ShipPackage.SHIP__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case ShipPackage.SHIP__RULE_SET:
				unsetRuleSet();
				return;
			case ShipPackage.SHIP__EDITION:
				setEdition((Edition)null);
				return;
			case ShipPackage.SHIP__PARTICULARS:
				setParticulars((Particulars)null);
				return;
			case ShipPackage.SHIP__MATERIALS:
				getMaterials().clear();
				return;
			case ShipPackage.SHIP__SECTIONS:
				getSections().clear();
				return;
			case ShipPackage.SHIP__HOLDS:
				getHolds().clear();
				return;
			case ShipPackage.SHIP__TRANSVERSE_STRUCTURE:
				setTransverseStructure((TransverseStructure)null);
				return;
			case ShipPackage.SHIP__STILL_WATER_LIMITS:
				getStillWaterLimits().clear();
				return;
			case ShipPackage.SHIP__LOADING_CONDITIONS:
				getLoadingConditions().clear();
				return;
			case ShipPackage.SHIP__CHECK_SCOPE:
				unsetCheckScope();
				return;
			case ShipPackage.SHIP__FE_LOADS:
				unsetFeLoads();
				return;
			case ShipPackage.SHIP__HULL_FORM:
				setHullForm((HullForm)null);
				return;
			case ShipPackage.SHIP__WEIGHTS:
				getWeights().clear();
				return;
			case ShipPackage.SHIP__TANKS:
				getTanks().clear();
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
			case ShipPackage.SHIP__FORMAT_VERSION:
				return isSetFormatVersion();
			case ShipPackage.SHIP__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ShipPackage.SHIP__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case ShipPackage.SHIP__RULE_SET:
				return isSetRuleSet();
			case ShipPackage.SHIP__EDITION:
				return edition != null;
			case ShipPackage.SHIP__PARTICULARS:
				return particulars != null;
			case ShipPackage.SHIP__MATERIALS:
				return materials != null && !materials.isEmpty();
			case ShipPackage.SHIP__SECTIONS:
				return sections != null && !sections.isEmpty();
			case ShipPackage.SHIP__HOLDS:
				return holds != null && !holds.isEmpty();
			case ShipPackage.SHIP__TRANSVERSE_STRUCTURE:
				return transverseStructure != null;
			case ShipPackage.SHIP__STILL_WATER_LIMITS:
				return stillWaterLimits != null && !stillWaterLimits.isEmpty();
			case ShipPackage.SHIP__LOADING_CONDITIONS:
				return loadingConditions != null && !loadingConditions.isEmpty();
			case ShipPackage.SHIP__CHECK_SCOPE:
				return isSetCheckScope();
			case ShipPackage.SHIP__FE_LOADS:
				return isSetFeLoads();
			case ShipPackage.SHIP__HULL_FORM:
				return hullForm != null;
			case ShipPackage.SHIP__WEIGHTS:
				return weights != null && !weights.isEmpty();
			case ShipPackage.SHIP__TANKS:
				return tanks != null && !tanks.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	@SuppressWarnings("unchecked")
	public Object eInvoke(int operationID, EList<?> arguments) throws InvocationTargetException {
		switch (operationID) {
			case ShipPackage.SHIP___VALIDATE__DIAGNOSTICCHAIN_MAP:
				return validate((DiagnosticChain)arguments.get(0), (Map<Object, Object>)arguments.get(1));
		}
		return super.eInvoke(operationID, arguments);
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
		result.append(" (formatVersion: ");
		if (formatVersionESet) result.append(formatVersion); else result.append("<unset>");
		result.append(", name: ");
		result.append(name);
		result.append(", description: ");
		result.append(description);
		result.append(", ruleSet: ");
		if (ruleSetESet) result.append(ruleSet); else result.append("<unset>");
		result.append(", checkScope: ");
		if (checkScopeESet) result.append(checkScope); else result.append("<unset>");
		result.append(", feLoads: ");
		if (feLoadsESet) result.append(feLoads); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //ShipImpl
