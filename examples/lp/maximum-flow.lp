\ The greatest flow from s to t. The bounds with a reduced cost of 1 form a minimum cut.
Maximize
 flow: s_a + s_b
Subject To
 node_a: s_a - a_b - a_t = 0
 node_b: s_b + a_b - b_t = 0
Bounds
 s_a <= 8
 s_b <= 3
 a_b <= 2
 a_t <= 4
 b_t <= 7
End
