g3 1 1 0	# maximize 4 x y subject to x^2 + y^2 <= 1 and x, y >= 0
 2 1 1 0 0	# variables, constraints, objectives, ranges, equations
 1 1	# nonlinear constraints, objectives
 0 0	# network constraints
 2 2 2	# nonlinear variables in constraints, objectives, both
 0 0 0 1	# network variables, functions, arithmetic, flags
 0 0 0 0 0	# discrete variables
 2 2	# entries of the Jacobian, gradients
 0 0	# longest names
 0 0 0 0 0	# defined variables
C0
o0
o5
v0
n2
o5
v1
n2
O0 1
o2
n4
o2
v0
v1
x2
0 0.5
1 0.25
r
1 1
b
2 0
2 0
k1
1
J0 2
0 0
1 0
G0 2
0 0
1 0
