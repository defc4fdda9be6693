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

import org.eclipse.emf.ecore.util.EObjectContainmentWithInverseEList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Plate</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getSection <em>Section</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getY1M <em>Y1M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getZ1M <em>Z1M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getY2M <em>Y2M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getZ2M <em>Z2M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getRadiusM <em>Radius M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getSpanM <em>Span M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getFrameSpacingM <em>Frame Spacing M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getStrakes <em>Strakes</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getStiffenerRows <em>Stiffener Rows</em>}</li>
 *   <li>{@link org.hogsag.model.ship.impl.PlateImpl#getOpenings <em>Openings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlateImpl extends MemberImpl implements Plate {
	/**
	 * The default value of the '{@link #getY1M() <em>Y1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY1M()
	 * @generated
	 * @ordered
	 */
	protected static final double Y1_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getY1M() <em>Y1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY1M()
	 * @generated
	 * @ordered
	 */
	protected double y1M = Y1_M_EDEFAULT;

	/**
	 * This is true if the Y1M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean y1MESet;

	/**
	 * The default value of the '{@link #getZ1M() <em>Z1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ1M()
	 * @generated
	 * @ordered
	 */
	protected static final double Z1_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getZ1M() <em>Z1M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ1M()
	 * @generated
	 * @ordered
	 */
	protected double z1M = Z1_M_EDEFAULT;

	/**
	 * This is true if the Z1M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean z1MESet;

	/**
	 * The default value of the '{@link #getY2M() <em>Y2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY2M()
	 * @generated
	 * @ordered
	 */
	protected static final double Y2_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getY2M() <em>Y2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY2M()
	 * @generated
	 * @ordered
	 */
	protected double y2M = Y2_M_EDEFAULT;

	/**
	 * This is true if the Y2M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean y2MESet;

	/**
	 * The default value of the '{@link #getZ2M() <em>Z2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ2M()
	 * @generated
	 * @ordered
	 */
	protected static final double Z2_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getZ2M() <em>Z2M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ2M()
	 * @generated
	 * @ordered
	 */
	protected double z2M = Z2_M_EDEFAULT;

	/**
	 * This is true if the Z2M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean z2MESet;

	/**
	 * The default value of the '{@link #getRadiusM() <em>Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadiusM()
	 * @generated
	 * @ordered
	 */
	protected static final Double RADIUS_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRadiusM() <em>Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadiusM()
	 * @generated
	 * @ordered
	 */
	protected Double radiusM = RADIUS_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpanM() <em>Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpanM()
	 * @generated
	 * @ordered
	 */
	protected static final double SPAN_M_EDEFAULT = Double.NaN;

	/**
	 * The cached value of the '{@link #getSpanM() <em>Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpanM()
	 * @generated
	 * @ordered
	 */
	protected double spanM = SPAN_M_EDEFAULT;

	/**
	 * This is true if the Span M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean spanMESet;

	/**
	 * The default value of the '{@link #getFrameSpacingM() <em>Frame Spacing M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameSpacingM()
	 * @generated
	 * @ordered
	 */
	protected static final Double FRAME_SPACING_M_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrameSpacingM() <em>Frame Spacing M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrameSpacingM()
	 * @generated
	 * @ordered
	 */
	protected Double frameSpacingM = FRAME_SPACING_M_EDEFAULT;

	/**
	 * The cached value of the '{@link #getStrakes() <em>Strakes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrakes()
	 * @generated
	 * @ordered
	 */
	protected EList<Strake> strakes;

	/**
	 * The cached value of the '{@link #getStiffenerRows() <em>Stiffener Rows</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffenerRows()
	 * @generated
	 * @ordered
	 */
	protected EList<StiffenerRow> stiffenerRows;

	/**
	 * The cached value of the '{@link #getOpenings() <em>Openings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOpenings()
	 * @generated
	 * @ordered
	 */
	protected EList<Opening> openings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlateImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ShipPackage.Literals.PLATE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Section getSection() {
		if (eContainerFeatureID() != ShipPackage.PLATE__SECTION) return null;
		return (Section)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSection(Section newSection, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newSection, ShipPackage.PLATE__SECTION, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSection(Section newSection) {
		if (newSection != eInternalContainer() || (eContainerFeatureID() != ShipPackage.PLATE__SECTION && newSection != null)) {
			if (EcoreUtil.isAncestor(this, newSection))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newSection != null)
				msgs = ((InternalEObject)newSection).eInverseAdd(this, ShipPackage.SECTION__PLATES, Section.class, msgs);
			msgs = basicSetSection(newSection, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__SECTION, newSection, newSection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getY1M() {
		return y1M;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY1M(double newY1M) {
		double oldY1M = y1M;
		y1M = newY1M;
		boolean oldY1MESet = y1MESet;
		y1MESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__Y1_M, oldY1M, y1M, !oldY1MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetY1M() {
		double oldY1M = y1M;
		boolean oldY1MESet = y1MESet;
		y1M = Y1_M_EDEFAULT;
		y1MESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PLATE__Y1_M, oldY1M, Y1_M_EDEFAULT, oldY1MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetY1M() {
		return y1MESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZ1M() {
		return z1M;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ1M(double newZ1M) {
		double oldZ1M = z1M;
		z1M = newZ1M;
		boolean oldZ1MESet = z1MESet;
		z1MESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__Z1_M, oldZ1M, z1M, !oldZ1MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZ1M() {
		double oldZ1M = z1M;
		boolean oldZ1MESet = z1MESet;
		z1M = Z1_M_EDEFAULT;
		z1MESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PLATE__Z1_M, oldZ1M, Z1_M_EDEFAULT, oldZ1MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZ1M() {
		return z1MESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getY2M() {
		return y2M;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY2M(double newY2M) {
		double oldY2M = y2M;
		y2M = newY2M;
		boolean oldY2MESet = y2MESet;
		y2MESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__Y2_M, oldY2M, y2M, !oldY2MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetY2M() {
		double oldY2M = y2M;
		boolean oldY2MESet = y2MESet;
		y2M = Y2_M_EDEFAULT;
		y2MESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PLATE__Y2_M, oldY2M, Y2_M_EDEFAULT, oldY2MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetY2M() {
		return y2MESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZ2M() {
		return z2M;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ2M(double newZ2M) {
		double oldZ2M = z2M;
		z2M = newZ2M;
		boolean oldZ2MESet = z2MESet;
		z2MESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__Z2_M, oldZ2M, z2M, !oldZ2MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZ2M() {
		double oldZ2M = z2M;
		boolean oldZ2MESet = z2MESet;
		z2M = Z2_M_EDEFAULT;
		z2MESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PLATE__Z2_M, oldZ2M, Z2_M_EDEFAULT, oldZ2MESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZ2M() {
		return z2MESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getRadiusM() {
		return radiusM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadiusM(Double newRadiusM) {
		Double oldRadiusM = radiusM;
		radiusM = newRadiusM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__RADIUS_M, oldRadiusM, radiusM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpanM() {
		return spanM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpanM(double newSpanM) {
		double oldSpanM = spanM;
		spanM = newSpanM;
		boolean oldSpanMESet = spanMESet;
		spanMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__SPAN_M, oldSpanM, spanM, !oldSpanMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSpanM() {
		double oldSpanM = spanM;
		boolean oldSpanMESet = spanMESet;
		spanM = SPAN_M_EDEFAULT;
		spanMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ShipPackage.PLATE__SPAN_M, oldSpanM, SPAN_M_EDEFAULT, oldSpanMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSpanM() {
		return spanMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFrameSpacingM() {
		return frameSpacingM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrameSpacingM(Double newFrameSpacingM) {
		Double oldFrameSpacingM = frameSpacingM;
		frameSpacingM = newFrameSpacingM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ShipPackage.PLATE__FRAME_SPACING_M, oldFrameSpacingM, frameSpacingM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Strake> getStrakes() {
		if (strakes == null) {
			strakes = new EObjectContainmentWithInverseEList<Strake>(Strake.class, this, ShipPackage.PLATE__STRAKES, ShipPackage.STRAKE__PLATE);
		}
		return strakes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<StiffenerRow> getStiffenerRows() {
		if (stiffenerRows == null) {
			stiffenerRows = new EObjectContainmentWithInverseEList<StiffenerRow>(StiffenerRow.class, this, ShipPackage.PLATE__STIFFENER_ROWS, ShipPackage.STIFFENER_ROW__PLATE);
		}
		return stiffenerRows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Opening> getOpenings() {
		if (openings == null) {
			openings = new EObjectContainmentWithInverseEList<Opening>(Opening.class, this, ShipPackage.PLATE__OPENINGS, ShipPackage.OPENING__PLATE);
		}
		return openings;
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
			case ShipPackage.PLATE__SECTION:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetSection((Section)otherEnd, msgs);
			case ShipPackage.PLATE__STRAKES:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getStrakes()).basicAdd(otherEnd, msgs);
			case ShipPackage.PLATE__STIFFENER_ROWS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getStiffenerRows()).basicAdd(otherEnd, msgs);
			case ShipPackage.PLATE__OPENINGS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getOpenings()).basicAdd(otherEnd, msgs);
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
			case ShipPackage.PLATE__SECTION:
				return basicSetSection(null, msgs);
			case ShipPackage.PLATE__STRAKES:
				return ((InternalEList<?>)getStrakes()).basicRemove(otherEnd, msgs);
			case ShipPackage.PLATE__STIFFENER_ROWS:
				return ((InternalEList<?>)getStiffenerRows()).basicRemove(otherEnd, msgs);
			case ShipPackage.PLATE__OPENINGS:
				return ((InternalEList<?>)getOpenings()).basicRemove(otherEnd, msgs);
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
			case ShipPackage.PLATE__SECTION:
				return eInternalContainer().eInverseRemove(this, ShipPackage.SECTION__PLATES, Section.class, msgs);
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
			case ShipPackage.PLATE__SECTION:
				return getSection();
			case ShipPackage.PLATE__Y1_M:
				return getY1M();
			case ShipPackage.PLATE__Z1_M:
				return getZ1M();
			case ShipPackage.PLATE__Y2_M:
				return getY2M();
			case ShipPackage.PLATE__Z2_M:
				return getZ2M();
			case ShipPackage.PLATE__RADIUS_M:
				return getRadiusM();
			case ShipPackage.PLATE__SPAN_M:
				return getSpanM();
			case ShipPackage.PLATE__FRAME_SPACING_M:
				return getFrameSpacingM();
			case ShipPackage.PLATE__STRAKES:
				return getStrakes();
			case ShipPackage.PLATE__STIFFENER_ROWS:
				return getStiffenerRows();
			case ShipPackage.PLATE__OPENINGS:
				return getOpenings();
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
			case ShipPackage.PLATE__SECTION:
				setSection((Section)newValue);
				return;
			case ShipPackage.PLATE__Y1_M:
				setY1M((Double)newValue);
				return;
			case ShipPackage.PLATE__Z1_M:
				setZ1M((Double)newValue);
				return;
			case ShipPackage.PLATE__Y2_M:
				setY2M((Double)newValue);
				return;
			case ShipPackage.PLATE__Z2_M:
				setZ2M((Double)newValue);
				return;
			case ShipPackage.PLATE__RADIUS_M:
				setRadiusM((Double)newValue);
				return;
			case ShipPackage.PLATE__SPAN_M:
				setSpanM((Double)newValue);
				return;
			case ShipPackage.PLATE__FRAME_SPACING_M:
				setFrameSpacingM((Double)newValue);
				return;
			case ShipPackage.PLATE__STRAKES:
				getStrakes().clear();
				getStrakes().addAll((Collection<? extends Strake>)newValue);
				return;
			case ShipPackage.PLATE__STIFFENER_ROWS:
				getStiffenerRows().clear();
				getStiffenerRows().addAll((Collection<? extends StiffenerRow>)newValue);
				return;
			case ShipPackage.PLATE__OPENINGS:
				getOpenings().clear();
				getOpenings().addAll((Collection<? extends Opening>)newValue);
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
			case ShipPackage.PLATE__SECTION:
				setSection((Section)null);
				return;
			case ShipPackage.PLATE__Y1_M:
				unsetY1M();
				return;
			case ShipPackage.PLATE__Z1_M:
				unsetZ1M();
				return;
			case ShipPackage.PLATE__Y2_M:
				unsetY2M();
				return;
			case ShipPackage.PLATE__Z2_M:
				unsetZ2M();
				return;
			case ShipPackage.PLATE__RADIUS_M:
				setRadiusM(RADIUS_M_EDEFAULT);
				return;
			case ShipPackage.PLATE__SPAN_M:
				unsetSpanM();
				return;
			case ShipPackage.PLATE__FRAME_SPACING_M:
				setFrameSpacingM(FRAME_SPACING_M_EDEFAULT);
				return;
			case ShipPackage.PLATE__STRAKES:
				getStrakes().clear();
				return;
			case ShipPackage.PLATE__STIFFENER_ROWS:
				getStiffenerRows().clear();
				return;
			case ShipPackage.PLATE__OPENINGS:
				getOpenings().clear();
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
			case ShipPackage.PLATE__SECTION:
				return getSection() != null;
			case ShipPackage.PLATE__Y1_M:
				return isSetY1M();
			case ShipPackage.PLATE__Z1_M:
				return isSetZ1M();
			case ShipPackage.PLATE__Y2_M:
				return isSetY2M();
			case ShipPackage.PLATE__Z2_M:
				return isSetZ2M();
			case ShipPackage.PLATE__RADIUS_M:
				return RADIUS_M_EDEFAULT == null ? radiusM != null : !RADIUS_M_EDEFAULT.equals(radiusM);
			case ShipPackage.PLATE__SPAN_M:
				return isSetSpanM();
			case ShipPackage.PLATE__FRAME_SPACING_M:
				return FRAME_SPACING_M_EDEFAULT == null ? frameSpacingM != null : !FRAME_SPACING_M_EDEFAULT.equals(frameSpacingM);
			case ShipPackage.PLATE__STRAKES:
				return strakes != null && !strakes.isEmpty();
			case ShipPackage.PLATE__STIFFENER_ROWS:
				return stiffenerRows != null && !stiffenerRows.isEmpty();
			case ShipPackage.PLATE__OPENINGS:
				return openings != null && !openings.isEmpty();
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
		result.append(" (y1M: ");
		if (y1MESet) result.append(y1M); else result.append("<unset>");
		result.append(", z1M: ");
		if (z1MESet) result.append(z1M); else result.append("<unset>");
		result.append(", y2M: ");
		if (y2MESet) result.append(y2M); else result.append("<unset>");
		result.append(", z2M: ");
		if (z2MESet) result.append(z2M); else result.append("<unset>");
		result.append(", radiusM: ");
		result.append(radiusM);
		result.append(", spanM: ");
		if (spanMESet) result.append(spanM); else result.append("<unset>");
		result.append(", frameSpacingM: ");
		result.append(frameSpacingM);
		result.append(')');
		return result.toString();
	}

} //PlateImpl
