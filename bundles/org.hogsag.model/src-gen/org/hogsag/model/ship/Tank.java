/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tank</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A space for ballast or consumables, with port and starboard together.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Tank#getName <em>Name</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getKind <em>Kind</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getAftXM <em>Aft XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getForeXM <em>Fore XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getVolumeM3 <em>Volume M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getDensityTPerM3 <em>Density TPer M3</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getCentreXM <em>Centre XM</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Tank#getDoubleBottomVolumeM3 <em>Double Bottom Volume M3</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getTank()
 * @model
 * @generated
 */
public interface Tank extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.TankKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.hogsag.model.ship.TankKind
	 * @see #setKind(TankKind)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_Kind()
	 * @model
	 * @generated
	 */
	TankKind getKind();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.hogsag.model.ship.TankKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(TankKind value);

	/**
	 * Returns the value of the '<em><b>Aft XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Aft XM</em>' attribute.
	 * @see #isSetAftXM()
	 * @see #unsetAftXM()
	 * @see #setAftXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_AftXM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getAftXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getAftXM <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aft XM</em>' attribute.
	 * @see #isSetAftXM()
	 * @see #unsetAftXM()
	 * @see #getAftXM()
	 * @generated
	 */
	void setAftXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Tank#getAftXM <em>Aft XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAftXM()
	 * @see #getAftXM()
	 * @see #setAftXM(double)
	 * @generated
	 */
	void unsetAftXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Tank#getAftXM <em>Aft XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Aft XM</em>' attribute is set.
	 * @see #unsetAftXM()
	 * @see #getAftXM()
	 * @see #setAftXM(double)
	 * @generated
	 */
	boolean isSetAftXM();

	/**
	 * Returns the value of the '<em><b>Fore XM</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fore XM</em>' attribute.
	 * @see #isSetForeXM()
	 * @see #unsetForeXM()
	 * @see #setForeXM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_ForeXM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getForeXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getForeXM <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fore XM</em>' attribute.
	 * @see #isSetForeXM()
	 * @see #unsetForeXM()
	 * @see #getForeXM()
	 * @generated
	 */
	void setForeXM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Tank#getForeXM <em>Fore XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetForeXM()
	 * @see #getForeXM()
	 * @see #setForeXM(double)
	 * @generated
	 */
	void unsetForeXM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Tank#getForeXM <em>Fore XM</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fore XM</em>' attribute is set.
	 * @see #unsetForeXM()
	 * @see #getForeXM()
	 * @see #setForeXM(double)
	 * @generated
	 */
	boolean isSetForeXM();

	/**
	 * Returns the value of the '<em><b>Volume M3</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Volume M3</em>' attribute.
	 * @see #isSetVolumeM3()
	 * @see #unsetVolumeM3()
	 * @see #setVolumeM3(double)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_VolumeM3()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getVolumeM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getVolumeM3 <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Volume M3</em>' attribute.
	 * @see #isSetVolumeM3()
	 * @see #unsetVolumeM3()
	 * @see #getVolumeM3()
	 * @generated
	 */
	void setVolumeM3(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Tank#getVolumeM3 <em>Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetVolumeM3()
	 * @see #getVolumeM3()
	 * @see #setVolumeM3(double)
	 * @generated
	 */
	void unsetVolumeM3();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Tank#getVolumeM3 <em>Volume M3</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Volume M3</em>' attribute is set.
	 * @see #unsetVolumeM3()
	 * @see #getVolumeM3()
	 * @see #setVolumeM3(double)
	 * @generated
	 */
	boolean isSetVolumeM3();

	/**
	 * Returns the value of the '<em><b>Density TPer M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Density TPer M3</em>' attribute.
	 * @see #setDensityTPerM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_DensityTPerM3()
	 * @model
	 * @generated
	 */
	Double getDensityTPerM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getDensityTPerM3 <em>Density TPer M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density TPer M3</em>' attribute.
	 * @see #getDensityTPerM3()
	 * @generated
	 */
	void setDensityTPerM3(Double value);

	/**
	 * Returns the value of the '<em><b>Centre XM</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent: the middle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centre XM</em>' attribute.
	 * @see #setCentreXM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_CentreXM()
	 * @model
	 * @generated
	 */
	Double getCentreXM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getCentreXM <em>Centre XM</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centre XM</em>' attribute.
	 * @see #getCentreXM()
	 * @generated
	 */
	void setCentreXM(Double value);

	/**
	 * Returns the value of the '<em><b>Double Bottom Volume M3</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The part under a hold, between the hopper side girders.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Double Bottom Volume M3</em>' attribute.
	 * @see #setDoubleBottomVolumeM3(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getTank_DoubleBottomVolumeM3()
	 * @model
	 * @generated
	 */
	Double getDoubleBottomVolumeM3();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Tank#getDoubleBottomVolumeM3 <em>Double Bottom Volume M3</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Double Bottom Volume M3</em>' attribute.
	 * @see #getDoubleBottomVolumeM3()
	 * @generated
	 */
	void setDoubleBottomVolumeM3(Double value);

} // Tank
