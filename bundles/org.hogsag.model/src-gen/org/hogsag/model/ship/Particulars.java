/**
 */
package org.hogsag.model.ship;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Particulars</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.hogsag.model.ship.Particulars#getShipType <em>Ship Type</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getRuleLengthM <em>Rule Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getBreadthM <em>Breadth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getDepthM <em>Depth M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getScantlingDraughtM <em>Scantling Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getBlockCoefficient <em>Block Coefficient</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getSpeedKnots <em>Speed Knots</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getDeadweightT <em>Deadweight T</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#isDoubleSide <em>Double Side</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#isBilgeKeel <em>Bilge Keel</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getBulkNotation <em>Bulk Notation</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#isNoMultiport <em>No Multiport</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#isBlockLoading <em>Block Loading</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getFreeboardLengthM <em>Freeboard Length M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getFreeboardType <em>Freeboard Type</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getNormalBallastDraughtM <em>Normal Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getDeepestBallastDraughtM <em>Deepest Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getHeavyBallastDraughtM <em>Heavy Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getForeBallastDraughtM <em>Fore Ballast Draught M</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getWaterplaneCoefficient <em>Waterplane Coefficient</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getBowDeckAreaM2 <em>Bow Deck Area M2</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getBowWaterplaneAreaM2 <em>Bow Waterplane Area M2</em>}</li>
 *   <li>{@link org.hogsag.model.ship.Particulars#getBowHeightM <em>Bow Height M</em>}</li>
 * </ul>
 *
 * @see org.hogsag.model.ship.ShipPackage#getParticulars()
 * @model
 * @generated
 */
public interface Particulars extends EObject {
	/**
	 * Returns the value of the '<em><b>Ship Type</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.ShipType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ship Type</em>' attribute.
	 * @see org.hogsag.model.ship.ShipType
	 * @see #setShipType(ShipType)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_ShipType()
	 * @model
	 * @generated
	 */
	ShipType getShipType();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getShipType <em>Ship Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ship Type</em>' attribute.
	 * @see org.hogsag.model.ship.ShipType
	 * @see #getShipType()
	 * @generated
	 */
	void setShipType(ShipType value);

	/**
	 * Returns the value of the '<em><b>Rule Length M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rule Length M</em>' attribute.
	 * @see #isSetRuleLengthM()
	 * @see #unsetRuleLengthM()
	 * @see #setRuleLengthM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_RuleLengthM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getRuleLengthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getRuleLengthM <em>Rule Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rule Length M</em>' attribute.
	 * @see #isSetRuleLengthM()
	 * @see #unsetRuleLengthM()
	 * @see #getRuleLengthM()
	 * @generated
	 */
	void setRuleLengthM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Particulars#getRuleLengthM <em>Rule Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRuleLengthM()
	 * @see #getRuleLengthM()
	 * @see #setRuleLengthM(double)
	 * @generated
	 */
	void unsetRuleLengthM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Particulars#getRuleLengthM <em>Rule Length M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Rule Length M</em>' attribute is set.
	 * @see #unsetRuleLengthM()
	 * @see #getRuleLengthM()
	 * @see #setRuleLengthM(double)
	 * @generated
	 */
	boolean isSetRuleLengthM();

	/**
	 * Returns the value of the '<em><b>Breadth M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Breadth M</em>' attribute.
	 * @see #isSetBreadthM()
	 * @see #unsetBreadthM()
	 * @see #setBreadthM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BreadthM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getBreadthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getBreadthM <em>Breadth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Breadth M</em>' attribute.
	 * @see #isSetBreadthM()
	 * @see #unsetBreadthM()
	 * @see #getBreadthM()
	 * @generated
	 */
	void setBreadthM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Particulars#getBreadthM <em>Breadth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBreadthM()
	 * @see #getBreadthM()
	 * @see #setBreadthM(double)
	 * @generated
	 */
	void unsetBreadthM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Particulars#getBreadthM <em>Breadth M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Breadth M</em>' attribute is set.
	 * @see #unsetBreadthM()
	 * @see #getBreadthM()
	 * @see #setBreadthM(double)
	 * @generated
	 */
	boolean isSetBreadthM();

	/**
	 * Returns the value of the '<em><b>Depth M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Depth M</em>' attribute.
	 * @see #isSetDepthM()
	 * @see #unsetDepthM()
	 * @see #setDepthM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_DepthM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getDepthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getDepthM <em>Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth M</em>' attribute.
	 * @see #isSetDepthM()
	 * @see #unsetDepthM()
	 * @see #getDepthM()
	 * @generated
	 */
	void setDepthM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Particulars#getDepthM <em>Depth M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDepthM()
	 * @see #getDepthM()
	 * @see #setDepthM(double)
	 * @generated
	 */
	void unsetDepthM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Particulars#getDepthM <em>Depth M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Depth M</em>' attribute is set.
	 * @see #unsetDepthM()
	 * @see #getDepthM()
	 * @see #setDepthM(double)
	 * @generated
	 */
	boolean isSetDepthM();

	/**
	 * Returns the value of the '<em><b>Scantling Draught M</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scantling Draught M</em>' attribute.
	 * @see #isSetScantlingDraughtM()
	 * @see #unsetScantlingDraughtM()
	 * @see #setScantlingDraughtM(double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_ScantlingDraughtM()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getScantlingDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getScantlingDraughtM <em>Scantling Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scantling Draught M</em>' attribute.
	 * @see #isSetScantlingDraughtM()
	 * @see #unsetScantlingDraughtM()
	 * @see #getScantlingDraughtM()
	 * @generated
	 */
	void setScantlingDraughtM(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Particulars#getScantlingDraughtM <em>Scantling Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetScantlingDraughtM()
	 * @see #getScantlingDraughtM()
	 * @see #setScantlingDraughtM(double)
	 * @generated
	 */
	void unsetScantlingDraughtM();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Particulars#getScantlingDraughtM <em>Scantling Draught M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Scantling Draught M</em>' attribute is set.
	 * @see #unsetScantlingDraughtM()
	 * @see #getScantlingDraughtM()
	 * @see #setScantlingDraughtM(double)
	 * @generated
	 */
	boolean isSetScantlingDraughtM();

	/**
	 * Returns the value of the '<em><b>Block Coefficient</b></em>' attribute.
	 * The default value is <code>"NaN"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Block Coefficient</em>' attribute.
	 * @see #isSetBlockCoefficient()
	 * @see #unsetBlockCoefficient()
	 * @see #setBlockCoefficient(double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BlockCoefficient()
	 * @model default="NaN" unsettable="true" required="true"
	 * @generated
	 */
	double getBlockCoefficient();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getBlockCoefficient <em>Block Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Block Coefficient</em>' attribute.
	 * @see #isSetBlockCoefficient()
	 * @see #unsetBlockCoefficient()
	 * @see #getBlockCoefficient()
	 * @generated
	 */
	void setBlockCoefficient(double value);

	/**
	 * Unsets the value of the '{@link org.hogsag.model.ship.Particulars#getBlockCoefficient <em>Block Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBlockCoefficient()
	 * @see #getBlockCoefficient()
	 * @see #setBlockCoefficient(double)
	 * @generated
	 */
	void unsetBlockCoefficient();

	/**
	 * Returns whether the value of the '{@link org.hogsag.model.ship.Particulars#getBlockCoefficient <em>Block Coefficient</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Block Coefficient</em>' attribute is set.
	 * @see #unsetBlockCoefficient()
	 * @see #getBlockCoefficient()
	 * @see #setBlockCoefficient(double)
	 * @generated
	 */
	boolean isSetBlockCoefficient();

	/**
	 * Returns the value of the '<em><b>Speed Knots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Speed Knots</em>' attribute.
	 * @see #setSpeedKnots(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_SpeedKnots()
	 * @model
	 * @generated
	 */
	Double getSpeedKnots();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getSpeedKnots <em>Speed Knots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed Knots</em>' attribute.
	 * @see #getSpeedKnots()
	 * @generated
	 */
	void setSpeedKnots(Double value);

	/**
	 * Returns the value of the '<em><b>Deadweight T</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Deadweight T</em>' attribute.
	 * @see #setDeadweightT(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_DeadweightT()
	 * @model
	 * @generated
	 */
	Double getDeadweightT();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getDeadweightT <em>Deadweight T</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deadweight T</em>' attribute.
	 * @see #getDeadweightT()
	 * @generated
	 */
	void setDeadweightT(Double value);

	/**
	 * Returns the value of the '<em><b>Double Side</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Double Side</em>' attribute.
	 * @see #setDoubleSide(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_DoubleSide()
	 * @model
	 * @generated
	 */
	boolean isDoubleSide();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#isDoubleSide <em>Double Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Double Side</em>' attribute.
	 * @see #isDoubleSide()
	 * @generated
	 */
	void setDoubleSide(boolean value);

	/**
	 * Returns the value of the '<em><b>Bilge Keel</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bilge Keel</em>' attribute.
	 * @see #setBilgeKeel(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BilgeKeel()
	 * @model default="true"
	 * @generated
	 */
	boolean isBilgeKeel();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#isBilgeKeel <em>Bilge Keel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bilge Keel</em>' attribute.
	 * @see #isBilgeKeel()
	 * @generated
	 */
	void setBilgeKeel(boolean value);

	/**
	 * Returns the value of the '<em><b>Bulk Notation</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.BulkNotation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bulk Notation</em>' attribute.
	 * @see org.hogsag.model.ship.BulkNotation
	 * @see #setBulkNotation(BulkNotation)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BulkNotation()
	 * @model
	 * @generated
	 */
	BulkNotation getBulkNotation();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getBulkNotation <em>Bulk Notation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bulk Notation</em>' attribute.
	 * @see org.hogsag.model.ship.BulkNotation
	 * @see #getBulkNotation()
	 * @generated
	 */
	void setBulkNotation(BulkNotation value);

	/**
	 * Returns the value of the '<em><b>No Multiport</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The notation {no MP}.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>No Multiport</em>' attribute.
	 * @see #setNoMultiport(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_NoMultiport()
	 * @model
	 * @generated
	 */
	boolean isNoMultiport();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#isNoMultiport <em>No Multiport</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>No Multiport</em>' attribute.
	 * @see #isNoMultiport()
	 * @generated
	 */
	void setNoMultiport(boolean value);

	/**
	 * Returns the value of the '<em><b>Block Loading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Block Loading</em>' attribute.
	 * @see #setBlockLoading(boolean)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BlockLoading()
	 * @model
	 * @generated
	 */
	boolean isBlockLoading();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#isBlockLoading <em>Block Loading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Block Loading</em>' attribute.
	 * @see #isBlockLoading()
	 * @generated
	 */
	void setBlockLoading(boolean value);

	/**
	 * Returns the value of the '<em><b>Freeboard Length M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Freeboard Length M</em>' attribute.
	 * @see #setFreeboardLengthM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_FreeboardLengthM()
	 * @model
	 * @generated
	 */
	Double getFreeboardLengthM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getFreeboardLengthM <em>Freeboard Length M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Freeboard Length M</em>' attribute.
	 * @see #getFreeboardLengthM()
	 * @generated
	 */
	void setFreeboardLengthM(Double value);

	/**
	 * Returns the value of the '<em><b>Freeboard Type</b></em>' attribute.
	 * The literals are from the enumeration {@link org.hogsag.model.ship.FreeboardType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Freeboard Type</em>' attribute.
	 * @see org.hogsag.model.ship.FreeboardType
	 * @see #setFreeboardType(FreeboardType)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_FreeboardType()
	 * @model
	 * @generated
	 */
	FreeboardType getFreeboardType();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getFreeboardType <em>Freeboard Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Freeboard Type</em>' attribute.
	 * @see org.hogsag.model.ship.FreeboardType
	 * @see #getFreeboardType()
	 * @generated
	 */
	void setFreeboardType(FreeboardType value);

	/**
	 * Returns the value of the '<em><b>Normal Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Normal Ballast Draught M</em>' attribute.
	 * @see #setNormalBallastDraughtM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_NormalBallastDraughtM()
	 * @model
	 * @generated
	 */
	Double getNormalBallastDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getNormalBallastDraughtM <em>Normal Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Normal Ballast Draught M</em>' attribute.
	 * @see #getNormalBallastDraughtM()
	 * @generated
	 */
	void setNormalBallastDraughtM(Double value);

	/**
	 * Returns the value of the '<em><b>Deepest Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Deepest Ballast Draught M</em>' attribute.
	 * @see #setDeepestBallastDraughtM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_DeepestBallastDraughtM()
	 * @model
	 * @generated
	 */
	Double getDeepestBallastDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getDeepestBallastDraughtM <em>Deepest Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deepest Ballast Draught M</em>' attribute.
	 * @see #getDeepestBallastDraughtM()
	 * @generated
	 */
	void setDeepestBallastDraughtM(Double value);

	/**
	 * Returns the value of the '<em><b>Heavy Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Heavy Ballast Draught M</em>' attribute.
	 * @see #setHeavyBallastDraughtM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_HeavyBallastDraughtM()
	 * @model
	 * @generated
	 */
	Double getHeavyBallastDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getHeavyBallastDraughtM <em>Heavy Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heavy Ballast Draught M</em>' attribute.
	 * @see #getHeavyBallastDraughtM()
	 * @generated
	 */
	void setHeavyBallastDraughtM(Double value);

	/**
	 * Returns the value of the '<em><b>Fore Ballast Draught M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least ballast draught at the fore end of L, for bottom slamming.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fore Ballast Draught M</em>' attribute.
	 * @see #setForeBallastDraughtM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_ForeBallastDraughtM()
	 * @model
	 * @generated
	 */
	Double getForeBallastDraughtM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getForeBallastDraughtM <em>Fore Ballast Draught M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fore Ballast Draught M</em>' attribute.
	 * @see #getForeBallastDraughtM()
	 * @generated
	 */
	void setForeBallastDraughtM(Double value);

	/**
	 * Returns the value of the '<em><b>Waterplane Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * C_W of UR S11A: the waterplane area at the scantling draught over L B.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Waterplane Coefficient</em>' attribute.
	 * @see #setWaterplaneCoefficient(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_WaterplaneCoefficient()
	 * @model
	 * @generated
	 */
	Double getWaterplaneCoefficient();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getWaterplaneCoefficient <em>Waterplane Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Waterplane Coefficient</em>' attribute.
	 * @see #getWaterplaneCoefficient()
	 * @generated
	 */
	void setWaterplaneCoefficient(Double value);

	/**
	 * Returns the value of the '<em><b>Bow Deck Area M2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A_DK of UR S11A: the plan area of the uppermost deck forward of 0.8 L.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bow Deck Area M2</em>' attribute.
	 * @see #setBowDeckAreaM2(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BowDeckAreaM2()
	 * @model
	 * @generated
	 */
	Double getBowDeckAreaM2();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getBowDeckAreaM2 <em>Bow Deck Area M2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bow Deck Area M2</em>' attribute.
	 * @see #getBowDeckAreaM2()
	 * @generated
	 */
	void setBowDeckAreaM2(Double value);

	/**
	 * Returns the value of the '<em><b>Bow Waterplane Area M2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A_WL of UR S11A: the waterplane area forward of 0.8 L at the scantling draught.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bow Waterplane Area M2</em>' attribute.
	 * @see #setBowWaterplaneAreaM2(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BowWaterplaneAreaM2()
	 * @model
	 * @generated
	 */
	Double getBowWaterplaneAreaM2();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getBowWaterplaneAreaM2 <em>Bow Waterplane Area M2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bow Waterplane Area M2</em>' attribute.
	 * @see #getBowWaterplaneAreaM2()
	 * @generated
	 */
	void setBowWaterplaneAreaM2(Double value);

	/**
	 * Returns the value of the '<em><b>Bow Height M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * z_f of UR S11A: the height of the uppermost deck above that waterline at the fore end of L.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bow Height M</em>' attribute.
	 * @see #setBowHeightM(Double)
	 * @see org.hogsag.model.ship.ShipPackage#getParticulars_BowHeightM()
	 * @model
	 * @generated
	 */
	Double getBowHeightM();

	/**
	 * Sets the value of the '{@link org.hogsag.model.ship.Particulars#getBowHeightM <em>Bow Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bow Height M</em>' attribute.
	 * @see #getBowHeightM()
	 * @generated
	 */
	void setBowHeightM(Double value);

} // Particulars
