/**
 */
package org.hogsag.model.ship.util;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;

import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;

import org.eclipse.emf.ecore.EObject;

import org.hogsag.model.ship.*;

/**
 * <!-- begin-user-doc -->
 * The <b>Adapter Factory</b> for the model.
 * It provides an adapter <code>createXXX</code> method for each class of the model.
 * <!-- end-user-doc -->
 * @see org.hogsag.model.ship.ShipPackage
 * @generated
 */
public class ShipAdapterFactory extends AdapterFactoryImpl {
	/**
	 * The cached model package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected static ShipPackage modelPackage;

	/**
	 * Creates an instance of the adapter factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ShipAdapterFactory() {
		if (modelPackage == null) {
			modelPackage = ShipPackage.eINSTANCE;
		}
	}

	/**
	 * Returns whether this factory is applicable for the type of the object.
	 * <!-- begin-user-doc -->
	 * This implementation returns <code>true</code> if the object is either the model's package or is an instance object of the model.
	 * <!-- end-user-doc -->
	 * @return whether this factory is applicable for the type of the object.
	 * @generated
	 */
	@Override
	public boolean isFactoryForType(Object object) {
		if (object == modelPackage) {
			return true;
		}
		if (object instanceof EObject) {
			return ((EObject)object).eClass().getEPackage() == modelPackage;
		}
		return false;
	}

	/**
	 * The switch that delegates to the <code>createXXX</code> methods.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ShipSwitch<Adapter> modelSwitch =
		new ShipSwitch<Adapter>() {
			@Override
			public Adapter caseShip(Ship object) {
				return createShipAdapter();
			}
			@Override
			public Adapter caseEdition(Edition object) {
				return createEditionAdapter();
			}
			@Override
			public Adapter caseParticulars(Particulars object) {
				return createParticularsAdapter();
			}
			@Override
			public Adapter caseMaterial(Material object) {
				return createMaterialAdapter();
			}
			@Override
			public Adapter caseSection(Section object) {
				return createSectionAdapter();
			}
			@Override
			public Adapter caseMember(Member object) {
				return createMemberAdapter();
			}
			@Override
			public Adapter casePlate(Plate object) {
				return createPlateAdapter();
			}
			@Override
			public Adapter caseStrake(Strake object) {
				return createStrakeAdapter();
			}
			@Override
			public Adapter caseStiffenerRow(StiffenerRow object) {
				return createStiffenerRowAdapter();
			}
			@Override
			public Adapter caseOpening(Opening object) {
				return createOpeningAdapter();
			}
			@Override
			public Adapter caseMeshingSettings(MeshingSettings object) {
				return createMeshingSettingsAdapter();
			}
			@Override
			public Adapter caseCompartment(Compartment object) {
				return createCompartmentAdapter();
			}
			@Override
			public Adapter caseDamage(Damage object) {
				return createDamageAdapter();
			}
			@Override
			public Adapter caseVertex(Vertex object) {
				return createVertexAdapter();
			}
			@Override
			public Adapter caseHold(Hold object) {
				return createHoldAdapter();
			}
			@Override
			public Adapter caseTransverseStructure(TransverseStructure object) {
				return createTransverseStructureAdapter();
			}
			@Override
			public Adapter caseReinforcement(Reinforcement object) {
				return createReinforcementAdapter();
			}
			@Override
			public Adapter caseStillWaterLimits(StillWaterLimits object) {
				return createStillWaterLimitsAdapter();
			}
			@Override
			public Adapter caseLimitStation(LimitStation object) {
				return createLimitStationAdapter();
			}
			@Override
			public Adapter caseLoadingCondition(LoadingCondition object) {
				return createLoadingConditionAdapter();
			}
			@Override
			public Adapter caseHoldLoad(HoldLoad object) {
				return createHoldLoadAdapter();
			}
			@Override
			public Adapter caseHullForm(HullForm object) {
				return createHullFormAdapter();
			}
			@Override
			public Adapter caseHullStation(HullStation object) {
				return createHullStationAdapter();
			}
			@Override
			public Adapter caseWeight(Weight object) {
				return createWeightAdapter();
			}
			@Override
			public Adapter caseTank(Tank object) {
				return createTankAdapter();
			}
			@Override
			public Adapter caseTankLoad(TankLoad object) {
				return createTankLoadAdapter();
			}
			@Override
			public Adapter defaultCase(EObject object) {
				return createEObjectAdapter();
			}
		};

	/**
	 * Creates an adapter for the <code>target</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param target the object to adapt.
	 * @return the adapter for the <code>target</code>.
	 * @generated
	 */
	@Override
	public Adapter createAdapter(Notifier target) {
		return modelSwitch.doSwitch((EObject)target);
	}


	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Ship <em>Ship</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Ship
	 * @generated
	 */
	public Adapter createShipAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Edition <em>Edition</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Edition
	 * @generated
	 */
	public Adapter createEditionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Particulars <em>Particulars</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Particulars
	 * @generated
	 */
	public Adapter createParticularsAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Material <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Material
	 * @generated
	 */
	public Adapter createMaterialAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Section <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Section
	 * @generated
	 */
	public Adapter createSectionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Member <em>Member</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Member
	 * @generated
	 */
	public Adapter createMemberAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Plate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Plate
	 * @generated
	 */
	public Adapter createPlateAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Strake <em>Strake</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Strake
	 * @generated
	 */
	public Adapter createStrakeAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.StiffenerRow <em>Stiffener Row</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.StiffenerRow
	 * @generated
	 */
	public Adapter createStiffenerRowAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Opening <em>Opening</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Opening
	 * @generated
	 */
	public Adapter createOpeningAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.MeshingSettings <em>Meshing Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.MeshingSettings
	 * @generated
	 */
	public Adapter createMeshingSettingsAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Compartment <em>Compartment</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Compartment
	 * @generated
	 */
	public Adapter createCompartmentAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Damage <em>Damage</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Damage
	 * @generated
	 */
	public Adapter createDamageAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Vertex <em>Vertex</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Vertex
	 * @generated
	 */
	public Adapter createVertexAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Hold <em>Hold</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Hold
	 * @generated
	 */
	public Adapter createHoldAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.TransverseStructure <em>Transverse Structure</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.TransverseStructure
	 * @generated
	 */
	public Adapter createTransverseStructureAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Reinforcement <em>Reinforcement</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Reinforcement
	 * @generated
	 */
	public Adapter createReinforcementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.StillWaterLimits <em>Still Water Limits</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.StillWaterLimits
	 * @generated
	 */
	public Adapter createStillWaterLimitsAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.LimitStation <em>Limit Station</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.LimitStation
	 * @generated
	 */
	public Adapter createLimitStationAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.LoadingCondition <em>Loading Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.LoadingCondition
	 * @generated
	 */
	public Adapter createLoadingConditionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.HoldLoad <em>Hold Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.HoldLoad
	 * @generated
	 */
	public Adapter createHoldLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.HullForm <em>Hull Form</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.HullForm
	 * @generated
	 */
	public Adapter createHullFormAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.HullStation <em>Hull Station</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.HullStation
	 * @generated
	 */
	public Adapter createHullStationAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Weight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Weight
	 * @generated
	 */
	public Adapter createWeightAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.Tank <em>Tank</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.Tank
	 * @generated
	 */
	public Adapter createTankAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.hogsag.model.ship.TankLoad <em>Tank Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.hogsag.model.ship.TankLoad
	 * @generated
	 */
	public Adapter createTankLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for the default case.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @generated
	 */
	public Adapter createEObjectAdapter() {
		return null;
	}

} //ShipAdapterFactory
