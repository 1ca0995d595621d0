* The cheapest 100 kg of feed with 18 to 22 % protein and at most 6 % fibre.
NAME          BLEND
ROWS
 N  COST
 E  WEIGHT
 G  PROTEIN
 L  FIBRE
COLUMNS
    MAIZE     COST              0.21   WEIGHT             1.0
    MAIZE     PROTEIN           0.09   FIBRE             0.02
    SOY       COST              0.44   WEIGHT             1.0
    SOY       PROTEIN           0.46   FIBRE             0.06
    BRAN      COST              0.15   WEIGHT             1.0
    BRAN      PROTEIN           0.16   FIBRE             0.11
RHS
    RHS       WEIGHT           100.0   PROTEIN           18.0
    RHS       FIBRE              6.0
RANGES
    RNG       PROTEIN            4.0
BOUNDS
 UP BND       SOY               30.0
ENDATA
