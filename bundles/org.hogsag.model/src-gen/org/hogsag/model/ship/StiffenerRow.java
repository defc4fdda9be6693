/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.common.util.EList;

import org.hogsag.model.profile.Profile;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Stiffener Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Longitudinals of one profile on one plate.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getPositionsM <em>Positions M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getSide <em>Side</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#isSniped <em>Sniped</em>}</li>
 *   <li>{@link org.hogsag.model.ship.StiffenerRow#getTrippingSpanM <em>Tripping Span M</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow()
 * @model
 * @generated
 */
public interface StiffenerRow extends Member {
	/**
	 * Returns the value of the '<em><b>Plate</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.hogsag.model.ship.Plate#getStiffenerRows <em>Stiffener Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plate</em>' container reference.
	 * @see #setPlate(Plate)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_Plate()
	 * @see org.hogsag.model.ship.Plate#getStiffenerRows
	 * @model opposite="stiffenerRows" resolveProxies="false"
	 * @generated
	 */
	Plate getPlate();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#getPlate <em>Plate</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plate</em>' container reference.
	 * @see #getPlate()
	 * @generated
	 */
	void setPlate(Plate value);

	/**
	 * Returns the value of the '<em><b>Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Profile</em>' attribute.
	 * @see #setProfile(Profile)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_Profile()
	 * @model dataType="org.hogsag.model.ship.Profile"
	 * @generated
	 */
	Profile getProfile();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#getProfile <em>Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Profile</em>' attribute.
	 * @see #getProfile()
	 * @generated
	 */
	void setProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Positions M</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Along the plate from end 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Positions M</em>' attribute list.
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_PositionsM()
	 * @model unique="false"
	 *        extendedMetaData="kind='attribute'"
	 * @generated
	 */
	EList<Double> getPositionsM();

	/**
	 * Returns the value of the '<em><b>Side</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.Side}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Looking from end 1 to end 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Side</em>' attribute.
	 * @see org.hogsag.model.ship.Side
	 * @see #setSide(Side)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_Side()
	 * @model
	 * @generated
	 */
	Side getSide();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#getSide <em>Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Side</em>' attribute.
	 * @see org.hogsag.model.ship.Side
	 * @see #getSide()
	 * @generated
	 */
	void setSide(Side value);

	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: that of the strake under each stiffener.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_Material()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#getMaterial <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' reference.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(Material value);

	/**
	 * Returns the value of the '<em><b>Corrosion Addition Mm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Total t_c. Absent: from the compartment it stands in.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corrosion Addition Mm</em>' attribute.
	 * @see #setCorrosionAdditionMm(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_CorrosionAdditionMm()
	 * @model
	 * @generated
	 */
	Double getCorrosionAdditionMm();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#getCorrosionAdditionMm <em>Corrosion Addition Mm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corrosion Addition Mm</em>' attribute.
	 * @see #getCorrosionAdditionMm()
	 * @generated
	 */
	void setCorrosionAdditionMm(Double value);

	/**
	 * Returns the value of the '<em><b>Sniped</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Not continuous: it divides the plating but carries no hull girder load.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sniped</em>' attribute.
	 * @see #setSniped(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_Sniped()
	 * @model
	 * @generated
	 */
	boolean isSniped();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#isSniped <em>Sniped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sniped</em>' attribute.
	 * @see #isSniped()
	 * @generated
	 */
	void setSniped(boolean value);

	/**
	 * Returns the value of the '<em><b>Tripping Span M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Largest gap between tripping brackets; absent: the span.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tripping Span M</em>' attribute.
	 * @see #setTrippingSpanM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getStiffenerRow_TrippingSpanM()
	 * @model
	 * @generated
	 */
	Double getTrippingSpanM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.StiffenerRow#getTrippingSpanM <em>Tripping Span M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tripping Span M</em>' attribute.
	 * @see #getTrippingSpanM()
	 * @generated
	 */
	void setTrippingSpanM(Double value);

} // StiffenerRow
