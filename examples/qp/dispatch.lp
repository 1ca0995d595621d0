\ Three generators with quadratic fuel costs share a load. The dual of "load" is the price of power.
Minimize
 fuel: 20 coal + 25 gas + 40 oil + [ 0.1 coal^2 + 0.2 gas^2 + 0.4 oil^2 ] / 2
Subject To
 load: coal + gas + oil = 400
Bounds
 50 <= coal <= 250
 gas <= 200
 oil <= 100
End
