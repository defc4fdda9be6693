package org.hogsag.fe.io;

/** Small decks that use most of what the readers understand. */
final class Decks {
  static final String NASTRAN =
      """
      SOL 101
      CEND
      TITLE = GRID study, no cards here
      SUBCASE 1
        LOAD = 1
      BEGIN BULK
      PARAM,POST,-1
      $ Small field, with numbers that touch
      GRID           1              0.      0.      0.
      GRID    2               3000.000-.000000    0.+0
      GRID*                  3                           3.0D3          1.0E+3*G3
      *G3                   0.
      grid,4,,0.,1.+3,0.
      GRID\t5\t7\t500.\t90.\t3000.
      GRID,6,8,0.,0.,500.
      CORD2C  7       0       0.      0.      0.      1.      0.      0.      +C7
      +C7     0.      -1.     0.
      CORD1R,8,1,9,2
      GRID,9,,0.,0.,-1.
      CQUAD4  1       1       1       2       3       4               5.
      CTRIA3,2,1,1,2,5,,,,+
      +,,,10.,12.,14.
      CBAR    3       2       1       2       0.      0.      1.
                              0.      0.      250.    0.      0.      250.
      CBEAM,4,3,4,3,9,,,GOO,
      ,,,0.,-300.,0.,0.,-300.,0.
      CROD,5,4,5,6
      CBAR,6,5,1,4,0.,0.,1.
      $HMNAME PROP 1"bottom shell"
      PSHELL  1       1       18.     1
      $ Femap Property 2 : bottom longitudinal
      PBARL   2       1               T
              150.    420.    20.     12.
      PBEAML,3,1,,L
      ,100.,316.,16.,11.
      PROD,4,1,900.
      PBAR,5,1,4000.,3.+7,2.+6,1.+5
      MAT1    1       2.06+5          .3      7.85-9
      MATS1,1,,PLASTIC,0.,1,1,355.
      RBE2,70,1,123,4
      CONM2,71,1,,5.
      ENDDATA
      this is after the end
      """;

  static final String ABAQUS =
      """
      *Heading
       A job, of parts
      *Part, name=Panel
      *Node, nset=all
       1, 0., 0., 0.
       2, 3., 0.
       3, 3., 1., 0.,
       4, 0., 1.D0, 0.
       5, 0., 0., 1.
      *Element, type=S4R
       1, 1, 2, 3, 4
      *ELEMENT, TYPE=B31,
       ELSET="the tee"
       2, 1, 2
      *Element, type=B31, elset=general
       3, 4, 3, 5
      *Element, type=T3D2, elset=rod
       4, 1, 5
      *Elset, elset=first, generate
       1, 1, 1
      *Elset, elset=Plating
       first,
      ** The bottom
      *Shell Section, elset=PLATING, material=ah36, offset=SPOS
       0.018, 5
      *Beam Section, elset="the tee", material=AH36, section=I
       -0.009, 0.42, 0., 0.15, 0., 0.02, 0.012
       0., 1., 0.
      *Beam General Section, elset=general, section=GENERAL
       4e-3, 3e-5, 0., 2e-6, 1e-7
       0., 1., 0.
       2.06e11, 7.923e10
      *Centroid
       0., 0.1
      *Solid Section, elset=rod, material=AH36
       9e-4,
      *End Part
      *Assembly, name=Ship
      *Instance, name=Bottom, part=Panel
      *End Instance
      *Instance, name=Side, part=Panel
       0., 2., 0.
       0., 2., 0., 1., 2., 0., 90.
      *End Instance
      *Node
       1, 9., 9., 9.
      *Nset, nset=ends, instance=Side
       1, 4
      *Kinematic Coupling, ref node=1
       ends, 1, 3
      *Equation
       2
       Side.2, 1, 1., Bottom.2, 1, -1.
      *End Assembly
      *Material, name=AH36
      *Density
       7850.,
      *Elastic
       2.06e11, 0.3
      *Plastic
       3.55e8, 0.
       4.9e8, 0.2
      *Step
      *Static
      *End Step
      """;

  private Decks() {}
}
