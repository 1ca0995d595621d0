-- A SQLite store of version 1, written by Version1Store.
CREATE TABLE "flyway_schema_history" (
    "installed_rank" INT NOT NULL PRIMARY KEY,
    "version" VARCHAR(50),
    "description" VARCHAR(200) NOT NULL,
    "type" VARCHAR(20) NOT NULL,
    "script" VARCHAR(1000) NOT NULL,
    "checksum" INT,
    "installed_by" VARCHAR(100) NOT NULL,
    "installed_on" TEXT NOT NULL DEFAULT (strftime('%Y-%m-%d %H:%M:%f','now')),
    "execution_time" INT NOT NULL,
    "success" BOOLEAN NOT NULL
);
CREATE INDEX "flyway_schema_history_s_idx" ON "flyway_schema_history" ("success");
CREATE TABLE job (
    position         integer primary key autoincrement,
    id               text not null unique,
    owner            text not null,
    kind             text not null,
    state            text not null,
    turn             bigint not null,
    runner           text,
    crashes          integer not null default 0,
    cancel_requested boolean not null default false,
    idempotency_key  text,
    fingerprint      text,
    webhook          text,
    submitted_at     bigint not null,
    started_at       bigint,
    finished_at      bigint,
    status           text,
    error            text,
    result           text
);
CREATE UNIQUE INDEX job_by_idempotency_key on job (owner, idempotency_key) where idempotency_key is not null;
CREATE INDEX job_by_owner on job (owner, position);
CREATE INDEX job_by_owner_and_state on job (owner, state, position);
CREATE INDEX job_in_queue on job (owner, turn) where state = 'QUEUED';
CREATE INDEX job_by_end on job (finished_at) where finished_at is not null;
CREATE TABLE job_input (
    job_id  text not null references job (id) on delete cascade,
    role    text not null,
    name    text not null,
    content blob not null,
    primary key (job_id, role, name)
);
CREATE TABLE job_history (
    job_id     text not null references job (id) on delete cascade,
    first_line integer not null,
    end_line   integer not null,
    lines      blob not null,
    primary key (job_id, first_line)
);
CREATE TABLE job_task (
    task_name            text not null,
    task_instance        text not null,
    task_data            blob,
    execution_time       timestamp not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamp,
    last_failure         timestamp,
    consecutive_failures integer,
    last_heartbeat       timestamp,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
CREATE INDEX job_task_by_time on job_task (execution_time);
CREATE INDEX job_task_by_heartbeat on job_task (last_heartbeat);
CREATE TABLE webhook_task (
    task_name            text not null,
    task_instance        text not null,
    task_data            blob,
    execution_time       timestamp not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamp,
    last_failure         timestamp,
    consecutive_failures integer,
    last_heartbeat       timestamp,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
CREATE INDEX webhook_task_by_time on webhook_task (execution_time);
CREATE INDEX webhook_task_by_heartbeat on webhook_task (last_heartbeat);
CREATE TABLE controller (
    id         text primary key,
    owner      text not null,
    created_at bigint not null,
    used_at    bigint not null,
    clock      double precision not null,
    revision   text not null,
    changes    blob not null,
    definition blob not null
);
insert into flyway_schema_history values (1, '1', 'jobs', 'SQL', 'V1__jobs.sql', 926178824, '', '2026-12-19 01:07:13.900', 56, 1);
insert into flyway_schema_history values (2, '2', 'controllers', 'SQL', 'V2__controllers.sql', 1867652878, '', '2026-12-19 01:07:13.941', 0, 1);
insert into job values (1, '3182525b-a2c6-45bf-b44e-5915db38244e', 'anonymous', 'dynamic-programming', 'FINISHED', 1, 'fef85d99-29fa-441a-858e-bde25339d78d', 0, 0, 'dynamic-programming', '6aff83d67776412a1f5ea608c6a5cfdd118541b30e9e4e3e8516665e759d37aa', null, 1797642441386852, 1797642441583828, 1797642441924078, 'OPTIMAL', null, '{"status":"optimal","message":"The values and the policy meet Bellman''s equation. They are the best that keep to the grid.","method":"backward-induction","objective":3.5,"residuals":{"primal":0.0,"dual":0.0,"gap":4.440892098500626E-16},"iterations":4,"solveSeconds":0.166097449,"warnings":[],"grid":{"x":[0.0,1.0,2.0]},"values":[[0.0,1.0,3.5],[0.0,1.0,3.5],[0.0,1.0,3.5],[0.0,1.0,4.0],[0.0,null,null]],"policy":{"u":[[0.0,-1.0,-1.0],[0.0,-1.0,-1.0],[0.0,-1.0,-1.0],[0.0,-1.0,-2.0]]},"trajectory":{"t":[0.0,1.0,2.0,3.0,4.0],"x":[2.0,1.0,0.0,0.0,0.0],"u":[-1.0,-1.0,0.0,0.0,0.0]},"trajectoryObjective":3.5}');
insert into job values (2, '50584da4-5a72-4061-b316-8ac2de562f1f', 'anonymous', 'experiment-design', 'FINISHED', 1, '108bcb92-adc8-46de-a2f8-3d007f56882a', 0, 0, 'experiment-design', 'd4fd3bcd5d1770efdcd4f08aabde0bce8e65246a775c57c4aa14bd36cd03fb60', null, 1797642442817633, 1797642442891763, 1797642444299474, 'OPTIMAL', null, '{"status":"optimal","message":"the equivalence theorem holds at 902 points across the region and at the local maxima reached from them","method":"column-generation","objective":0.2852222204539131,"residuals":{"primal":0.0,"dual":0.0,"gap":1.0089706847793423E-12},"iterations":1,"solveSeconds":1.3118369280000002,"warnings":[],"design":[{"point":{"s":0.05732899024816386},"weight":0.5},{"point":{"s":1.1},"weight":0.5}],"efficiencyBound":1.0,"covariance":[[291.2309205653946,0.22558484711909962],[0.22558484711909962,4.540734824236436E-4]],"standardErrors":{"vmax":17.065489168652466,"km":0.02130900003340475},"relativeStandardErrors":{"vmax":0.08023267122074502,"km":0.3329531255219492},"unidentifiable":[]}');
insert into job values (3, '2fd21b5c-c7fa-4964-bd32-ef01ba0bd770', 'anonymous', 'game', 'FINISHED', 1, 'd2d87e81-7332-48de-af3b-8ae970d3d5a8', 0, 0, 'game', '94dc0ed71b9b278180b84f8b2e34f043b8b513a7b365e04e9c89fafd71252d43', null, 1797642444498463, 1797642444533347, 1797642444753196, 'OPTIMAL', null, '{"status":"optimal","message":"Neither player gains by another strategy. The game has no pure saddle point.","method":"dual-simplex","objective":1.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":0.190409653,"warnings":[],"rowStrategy":[0.6,0.4,0.0],"columnStrategy":[0.5,0.5,0.0],"pure":{"minMax":3.0,"maxMin":-1.0,"rows":[0],"columns":[1,2]}}');
insert into job values (4, '69d63b73-0146-47ee-94e6-3ddf1ec33606', 'anonymous', 'least-squares', 'FINISHED', 1, 'c78c0484-97f6-4846-a5a2-64d6f6b5cce7', 0, 0, 'least-squares', '126e84adcd7736d24199f4913e7dbd16e8357111543ca53115557ac2a8ba9b88', null, 1797642445252358, 1797642445329966, 1797642445399320, 'OPTIMAL', null, '{"status":"optimal","message":"found the minimum","method":"gauss-newton","objective":4.326666666666665,"residuals":{"primal":0.0,"dual":8.015338044447192E-15,"gap":0.0},"iterations":8,"solveSeconds":0.050833729,"warnings":[],"parameters":{"offset":1.0333333333333403,"slope":2.0},"residualSumOfSquares":206.5244444444442,"standardErrors":{"offset":0.1560512119499656,"slope":0.042237009120170976},"confidenceIntervals":{"offset":[0.6321909224657212,1.4344757442009595],"slope":[1.8914263115640817,2.1085736884359183]},"covariance":[[0.024351980751053087,-0.005351894818252219],[-0.005351894818252219,0.0017839649394174064]],"correlation":[[1.0,-0.8119836160012652],[-0.8119836160012652,1.0]],"degreesOfFreedom":5,"rank":2,"unidentifiable":[],"atBound":[],"aic":null,"bic":null,"rSquared":0.2884776498124275,"fitted":[1.0333333333333403,3.0333333333333403,5.03333333333334,7.03333333333334,9.03333333333334,11.03333333333334,13.03333333333334],"fitResiduals":[-0.1333333333333403,0.06666666666665977,-0.03333333333334032,14.366666666666658,-0.2333333333333396,0.16666666666665897,-0.13333333333333997]}');
insert into job values (5, '83cccc8d-a7a1-4ecb-9f8e-9f16e00aa480', 'anonymous', 'lp', 'FINISHED', 1, 'ae2e9303-537b-4841-87d2-252be0cecb2c', 0, 0, 'lp', '37e05e6b7c17828efb6b222ee585a68fd15562238c1a43da1621dddcb068c331', null, 1797642445589053, 1797642445621487, 1797642445760526, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"dual-simplex","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":0.010722975000000001,"warnings":[],"variables":{"x":[20.0,40.0]},"duals":{"rows":[10.0,10.0]},"reducedCosts":{"x":[0.0,0.0]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]},"basis":{"basic":["x[0]","x[1]"],"atUpper":[],"constraintsAtLower":[],"constraintsAtUpper":["rows[0]","rows[1]"]}}');
insert into job values (6, '9b003b1b-2d9f-49e6-9554-1b37ded674e7', 'anonymous', 'nlp', 'FINISHED', 1, '3aa50bc4-9fd9-4741-a6cc-cf3f372d9461', 0, 0, 'nlp', '3422a818d194dad6b8280d181c24702d43d551aa9cda461696d5c76d5c386369', null, 1797642445907502, 1797642445930709, 1797642446354051, 'OPTIMAL', null, '{"status":"optimal","message":"Found a local minimum.","method":"interior-point","objective":-0.37797764619968416,"residuals":{"primal":0.0,"dual":1.0936518595494394E-13,"gap":4.13464461041784E-10},"iterations":130,"solveSeconds":0.34329743500000004,"warnings":[],"variables":{"x":-3.7802425514560207,"y":-3.2834844771752625},"duals":{},"reducedCosts":{"x":1.7648576101958387E-10,"y":1.1546335401036286E-10},"optima":[{"objective":-0.37797764619968416,"variables":{"x":-3.7802425514560207,"y":-3.2834844771752625},"starts":4},{"objective":-0.2805887756095,"variables":{"x":-2.80665701501519,"y":3.1313374228854154},"starts":3},{"objective":0.2999196186723545,"variables":{"x":2.9983919623563033,"y":2.0009453003519226},"starts":5},{"objective":0.3583943434555831,"variables":{"x":3.5834584003677183,"y":-1.847896801058218},"starts":4}]}');
insert into job values (7, 'eb569488-003e-49b5-9120-602ac09afdfe', 'anonymous', 'optimal-control', 'FINISHED', 1, '4b972450-fc1c-433c-ab29-d91fdb97eb2f', 0, 0, 'optimal-control', 'c12d17d989f5ea243ed666c1dd05283aa36dc4c520e9a29a676bbd04fe005d84', null, 1797642446772498, 1797642446799745, 1797642447549008, 'OPTIMAL', null, '{"status":"optimal","message":"Found a local minimum.","method":"collocation","objective":1.0000000001937432,"residuals":{"primal":0.0,"dual":3.775817458528339E-14,"gap":5.999938973173693E-10},"iterations":15,"solveSeconds":0.685030916,"warnings":[],"parameters":{},"endTime":2.5,"trajectory":{"t":[0.0,0.05,0.1,0.15,0.2,0.25,0.3,0.35000000000000003,0.4,0.44999999999999996,0.5,0.55,0.6,0.65,0.7000000000000001,0.75,0.8,0.8500000000000001,0.8999999999999999,0.95,1.0,1.05,1.1,1.1500000000000001,1.2,1.25,1.3,1.35,1.4000000000000001,1.45,1.5,1.55,1.6,1.6500000000000001,1.7000000000000002,1.75,1.7999999999999998,1.85,1.9,1.9500000000000002,2.0,2.05,2.1,2.15,2.2,2.25,2.3000000000000003,2.3499999999999996,2.4,2.45,2.5],"x":[-1.0,-0.9987500000001819,-0.9950000000007482,-0.988750000001744,-0.9800000000032261,-0.968750000005268,-0.9550000000079705,-0.9387500000114737,-0.9200000000159793,-0.8987500000216242,-0.8750000000328295,-0.8500000000428011,-0.8250000000450758,-0.8000000000450872,-0.7750000000438017,-0.7500000000416325,-0.7250000000388108,-0.7000000000354881,-0.6750000000317712,-0.6500000000277409,-0.6250000000234621,-0.6000000000189882,-0.5750000000143659,-0.5500000000096354,-0.525000000004835,-0.5,-0.47499999999516496,-0.44999999999036455,-0.4249999999856342,-0.39999999998101166,-0.3749999999765378,-0.34999999997225895,-0.32499999996822865,-0.29999999996451165,-0.27499999996118885,-0.24999999995836752,-0.22499999995619793,-0.1999999999549125,-0.17499999995492393,-0.1499999999571989,-0.12499999996717043,-0.10124999997837617,-0.07999999998402085,-0.06124999998852632,-0.04499999999202953,-0.03124999999473199,-0.01999999999677418,-0.01124999999825607,-0.004999999999251655,-0.0012499999998179347,0.0],"v":[0.0,0.04999999999271731,0.09999999998463127,0.149999999975545,0.19999999996518075,0.24999999995313105,0.29999999993876997,0.3499999999211007,0.39999999989867935,0.4499999998755329,0.4999999996762421,0.49999999992489724,0.4999999999841036,0.5000000000154367,0.5000000000359801,0.5000000000508017,0.5000000000620569,0.5000000000708527,0.5000000000778277,0.5000000000833802,0.5000000000877717,0.5000000000911788,0.5000000000937237,0.500000000095489,0.5000000000965282,0.5000000000968714,0.5000000000965283,0.5000000000954892,0.5000000000937238,0.500000000091179,0.5000000000877717,0.5000000000833804,0.5000000000778279,0.5000000000708529,0.5000000000620571,0.5000000000508017,0.5000000000359802,0.5000000000154365,0.49999999998410355,0.49999999992489724,0.499999999676242,0.4499999998755331,0.39999999989867946,0.34999999992110076,0.29999999993876997,0.24999999995313096,0.19999999996518072,0.14999999997554517,0.09999999998463137,0.04999999999271734,0.0],"u":[0.9999999998543461,0.9999999998382795,0.9999999998182746,0.9999999997927156,0.9999999997590049,0.9999999997127786,0.9999999996466151,0.9999999995515729,0.999999999537072,0.9999999960141827,4.973101761001713E-9,1.184126697724206E-9,6.26659650407419E-10,4.108712746684671E-10,2.9643155931276253E-10,2.2510689983013195E-10,1.7591593941441202E-10,1.3950061646032588E-10,1.110502170113285E-10,8.782752129503915E-11,6.814718862283828E-11,5.0899234118078647E-11,3.530512079973469E-11,2.0782293003550676E-11,6.862504548329279E-12,-6.862505609525038E-12,-2.078229409240879E-11,-3.530512194637111E-11,-5.0899235357997776E-11,-6.814719000096481E-11,-8.782752287191712E-11,-1.1105021887347709E-10,-1.3950061873882177E-10,-1.7591594232097208E-10,-2.2510690373339543E-10,-2.964315649195954E-10,-4.108712835288718E-10,-6.266596666420346E-10,-1.1841267367335705E-9,-4.9731019276562266E-9,-0.9999999960141834,-0.9999999995370721,-0.9999999995515729,-0.9999999996466151,-0.9999999997127786,-0.9999999997590049,-0.9999999997927156,-0.9999999998182746,-0.9999999998382795,-0.9999999998543461,-0.9999999998543461]},"costates":{"x":[-1.3205257599288607,-1.3205257599288602,-1.3205257599288602,-1.3205257599288602,-1.3205257599288602,-1.3205257599288602,-1.3205257599288607,-1.320525759928861,-1.3205257599288611,-1.3205257599288607,-1.3205257599288602,-1.3205257599288607,-1.3205257599288607,-1.3205257599288607,-1.3205257599288607,-1.3205257599288611,-1.3205257599288611,-1.3205257599288616,-1.3205257599288613,-1.3205257599288613,-1.3205257599288618,-1.320525759928862,-1.3205257599288622,-1.320525759928862,-1.3205257599288622,-1.3205257599288622,-1.3205257599288622,-1.3205257599288622,-1.320525759928862,-1.320525759928862,-1.320525759928862,-1.3205257599288627,-1.3205257599288627,-1.3205257599288627,-1.3205257599288627,-1.3205257599288625,-1.3205257599288622,-1.320525759928862,-1.3205257599288618,-1.3205257599288618,-1.3205257599288613,-1.3205257599288618,-1.320525759928861,-1.3205257599288613,-1.3205257599288616,-1.3205257599288616,-1.3205257599288611,-1.3205257599288618,-1.320525759928859,-1.320525759928887,-1.320525759928893],"v":[-1.6506572002053908,-1.5846309122089473,-1.5186046242125044,-1.4525783362160611,-1.3865520482196176,-1.3205257602231744,-1.2544994722267315,-1.188473184230288,-1.122446896233845,-1.056420608237402,-0.9903943202409586,-0.9243680322445158,-0.858341744248073,-0.7923154562516297,-0.7262891682551869,-0.6602628802587441,-0.594236592262301,-0.5282103042658579,-0.4621840162694149,-0.3961577282729718,-0.3301314402765288,-0.26410515228008563,-0.19807886428364252,-0.13205257628719932,-0.06602628829075638,-2.943132029339583E-10,0.06602628770213001,0.13205257569857318,0.19807886369501634,0.26410515169145904,0.33013143968790215,0.39615772768434543,0.4621840156807887,0.5282103036772318,0.5942365916736749,0.6602628796701177,0.7262891676665608,0.7923154556630038,0.8583417436594469,0.9243680316558902,0.9903943196523336,1.0564206076487759,1.122446895645219,1.1884731836416624,1.254499471638105,1.3205257596345485,1.3865520476309912,1.4525783356274347,1.5186046236238777,1.5846309116203234,1.6506571996167694]},"hamiltonian":[-0.6506572001106199,-0.6506572001012264,-0.650657200090852,-0.6506572000792843,-0.6506572000662528,-0.6506572000514359,-0.6506572000345976,-0.6506572000166844,-0.6506572000149088,-0.6506571998161451,-0.6602628794891294,-0.6602628797756974,-0.6602628798546673,-0.6602628798994833,-0.6602628799308065,-0.6602628799550383,-0.6602628799749981,-0.6602628799921785,-0.6602628800074797,-0.6602628800215024,-0.660262880034686,-0.6602628800473785,-0.6602628800598838,-0.6602628800724887,-0.6602628800854897,-0.6602628800854898,-0.6602628800724891,-0.6602628800598841,-0.6602628800473784,-0.660262880034686,-0.6602628800215028,-0.6602628800074806,-0.6602628799921794,-0.660262879974999,-0.6602628799550392,-0.6602628799308073,-0.660262879899484,-0.6602628798546679,-0.660262879775698,-0.6602628794891303,-0.6506571992275201,-0.6506571994262833,-0.6506571994280583,-0.6506571994459718,-0.6506571994628099,-0.650657199477627,-0.6506571994906576,-0.6506571995022258,-0.6506571995125999,-0.650657199521997,-0.6506571995219985],"duals":{},"pathDuals":{},"simulationError":2.7755575613836434E-16,"intervals":50,"interpolation":"constant"}');
insert into job values (8, '2392de16-811f-46df-ab11-a5e3f9025267', 'anonymous', 'parameter-estimation', 'FINISHED', 1, '6b3899ec-1eed-48ec-a066-ab1d69d4d0d8', 0, 0, 'parameter-estimation', '7eca3a4866d58488da0d15b1987c2f5726d057976f958ce1eeeed6443e2d55a5', null, 1797642448162074, 1797642448203987, 1797642448511815, 'OPTIMAL', null, '{"status":"optimal","message":"found a local minimum","method":"multiple-shooting","objective":4.2285042804211015,"residuals":{"primal":7.703202386788762E-10,"dual":2.6040973727352933E-12,"gap":0.0},"iterations":7,"solveSeconds":0.29296504,"warnings":[],"parameters":{"p":3.1415926535783623},"initialValues":{"x":0.0,"v":3.141592653589793},"residualSumOfSquares":8.457008560842203,"standardErrors":{"p":1.949488658181549E-11},"confidenceIntervals":{"p":[3.141592653540153,3.1415926536165717]},"covariance":[[3.8005060283784964E-22]],"correlation":[[1.0]],"degreesOfFreedom":9,"rank":1,"unidentifiable":[],"atBound":[],"aic":10.457008560842203,"bic":10.759593653836248,"rSquared":0.9805190120593523,"intervals":10,"fitted":{"x":[0.3090169943738765,0.58778525229025,0.8090169943721901,0.9510565162928097,0.9999999999999261,0.9510565162943607,0.8090169933149175,0.587784823286256,0.30884391835703867,-0.06982385309061662]},"fitResiduals":{"x":[-0.019016994373876495,0.0022147477097499424,0.09098300562780992,-0.04105651629280971,-0.039999999999926095,-0.011056516294360774,0.05098300668508249,-0.037784823286255986,0.07115608164296133,-1.7614690938339006E-4]},"trajectories":[{"t":[0.0,0.01,0.02,0.030000000000000006,0.04,0.05,0.06000000000000001,0.07,0.08,0.09,0.1,0.11,0.12000000000000001,0.13,0.14,0.15000000000000002,0.16000000000000003,0.17,0.18,0.19,0.2,0.21000000000000002,0.22,0.23,0.24,0.25,0.26,0.27,0.28,0.29,0.3,0.31,0.32,0.33,0.34,0.35000000000000003,0.36,0.37,0.38,0.39,0.4,0.41000000000000003,0.42000000000000004,0.43,0.44,0.45,0.46,0.47,0.48,0.49,0.5,0.51,0.52,0.53,0.54,0.55,0.5599999999999999,0.57,0.58,0.59,0.6,0.61,0.62,0.63,0.64,0.6499999999999999,0.6599999999999999,0.6699999999999999,0.6799999999999999,0.69,0.7,0.71,0.72,0.73,0.74,0.75,0.76,0.77,0.78,0.79,0.8,0.81,0.8200000000000001,0.8300000000000001,0.8400000000000001,0.8500000000000001,0.86,0.87,0.88,0.89,0.9,0.91,0.92,0.93,0.9400000000000001,0.95,0.96,0.97,0.98,0.99,1.0],"x":[0.0,0.0314107590760796,0.06279051951477818,0.09410831329698835,0.12533323352168418,0.1564344649615594,0.1873813144403433,0.21814324113023476,0.2486898866789937,0.2789911051551097,0.3090169943738765,0.33873792023946264,0.3681245526721604,0.39714789061084077,0.42577929152138394,0.4539904996607104,0.48175367395936003,0.5090414154925934,0.5358267945106773,0.5620833769997795,0.58778525229025,0.6129070536480603,0.6374239897382742,0.6613118653064665,0.6845471058978753,0.7071067811316378,0.7289686273238167,0.7501110694546592,0.7705132424571824,0.790155011796772,0.8090169943721901,0.8270805742704149,0.8443279254958961,0.8607420269935889,0.8763066800270144,0.8910065241592126,0.9048270524151668,0.9177546255927215,0.9297764857236327,0.9408807686564293,0.9510565162928097,0.9602936856746033,0.9685831611257392,0.9759167619350547,0.9822872507231951,0.98768834058644,0.9921147012996346,0.9955619645772199,0.9980267283821829,0.9995065602825788,0.9999999999999261,0.999506560366065,0.9980267284288653,0.9955619646039223,0.9921147013154682,0.9876883405962609,0.9822872507298149,0.9759167619396334,0.968583161128683,0.9602936856755997,0.9510565162943607,0.9408807689512582,0.9297764858809356,0.9177546256682824,0.9048270524350346,0.8910065241301932,0.8763066799344612,0.8607420268020206,0.8443279251300866,0.8270805735943108,0.8090169933149175,0.7901550104402896,0.770513239245273,0.7501110631930068,0.7289686156868498,0.7071067598004219,0.6845470669573751,0.6613117943083937,0.6374238603431296,0.6129068178568564,0.587784823286256,0.5620825961455177,0.5358253706073056,0.5090388203675866,0.481748945001096,0.4539818827505146,0.4257635903801759,0.39711928120270323,0.36807242289213293,0.33864293356235214,0.30884391835703867,0.27867574096189435,0.24811525451728056,0.2170961924352629,0.18547346697553505,0.15295814003367644,0.11899895639151453,0.08256650778664473,0.04175997867312738,-0.006909384795505896,-0.06982385309061662],"v":[3.141592653589793,3.1400424671322655,3.1353934370725414,3.1276501528005145,3.1168202544056816,3.102914430251607,3.085946402061589,3.0659329138100535,3.0428937142515995,3.0168515356360674,2.9878321647895407,2.955864111099588,2.9209789767176257,2.8832111887158693,2.842598018675981,2.799179546499336,2.752998620237692,2.7041008134227433,2.6525343798960153,2.5983502054817813,2.541601846270466,2.482345181646829,2.4206387428342637,2.3565434246994563,2.290122483094727,2.22144146628014,2.1505681533907794,2.077572487384242,2.002526504381482,1.9255042628255643,1.8465818306581836,1.7658370105582304,1.6833495223818753,1.5992007717672099,1.5134738025996675,1.4262532173157336,1.337625091476515,1.247676890381107,1.1564973807729038,1.0641765441818267,0.9708055195186915,0.8764764091533713,0.7812823225276128,0.6853172044740126,0.5886757611189445,0.49145336569822773,0.3937459650768222,0.2956499843207968,0.1972622321766876,0.09867980505326683,4.6451680673427194E-11,-0.0986798099281883,-0.19726223481357746,-0.2956499857307131,-0.3937459657806533,-0.49145336612698665,-0.58867576135061,-0.685317204662969,-0.781282322563973,-0.8764764091945394,-0.9708055193613407,-1.0641765619374859,-1.1564973908176805,-1.247676896538859,-1.3376250962483105,-1.4262532224991455,-1.5134738100119232,-1.5992007844227856,-1.6833495449570974,-1.7658370513344228,-1.8465818940892937,-1.9255044132750934,-2.0025267353759846,-2.0775728841798147,-2.150568863070485,-2.221442752203088,-2.2901248232011735,-2.35654768706264,-2.4206465072455954,-2.4823593298157474,-2.541627586757178,-2.5983971591515167,-2.6526198706575306,-2.7042565516113526,-2.7532823746119024,-2.799696570528251,-2.843540092464268,-2.884927756322416,-2.9241067654919433,-2.961563312647858,-2.9982167262651083,-3.035773493333833,-3.0773717027985663,-3.1287558679164844,-3.2004172675789544,-3.3114939356477664,-3.4968768880697025,-3.820158486678257,-4.397225890090316,-5.439251100308246,-7.331023839689072]}]}');
insert into job values (9, '5f5fcea2-9941-4aab-8d95-c22887a946e5', 'anonymous', 'pareto', 'FINISHED', 1, '107ea053-7a66-457a-8eba-130b3e73b48e', 0, 0, 'pareto', '453f805e3eb2dc612af3d71ec5e116b8ab7933befae2e34962416d6518db43bb', null, 1797642448831523, 1797642448899334, 1797642449084942, 'OPTIMAL', null, '{"status":"optimal","message":"All 11 points are local Pareto optima, and none dominates another.","method":"epsilon-constraint","residuals":{"primal":3.8672238743698664E-10,"dual":3.1222239421812295E-9,"gap":6.996232503699319E-10},"iterations":11,"solveSeconds":0.15932939100000001,"warnings":[],"front":[{"status":"optimal","objectives":{"f1":1.0,"f2":1.5},"variables":{"x":0.0},"tradeOffs":{"f1":null}},{"status":"optimal","objectives":{"f1":1.0125000000000282,"f2":0.9675444679658373},"variables":{"x":0.158113883008597},"tradeOffs":{"f1":-17.29822128134708}},{"status":"optimal","objectives":{"f1":1.025,"f2":0.8055728090000849},"variables":{"x":0.22360679774997863},"tradeOffs":{"f1":-9.88854381999835}},{"status":"optimal","objectives":{"f1":1.0375000001059085,"f2":0.7045548842900431},"variables":{"x":0.27386127913930625},"tradeOffs":{"f1":-6.605934866804413}},{"status":"optimal","objectives":{"f1":1.0500000000186047,"f2":0.6350889358461527},"variables":{"x":0.3162277660756714},"tradeOffs":{"f1":-4.649110640673511}},{"status":"optimal","objectives":{"f1":1.0625000000046319,"f2":0.5857864376115562},"variables":{"x":0.35355339060637475},"tradeOffs":{"f1":-3.3137084989847616}},{"status":"optimal","objectives":{"f1":1.0750000000014537,"f2":0.5508066615136491},"variables":{"x":0.3872983346244951},"tradeOffs":{"f1":-2.327955589886448}},{"status":"optimal","objectives":{"f1":1.0875000000005381,"f2":0.5266799469310084},"variables":{"x":0.41833001326832414},"tradeOffs":{"f1":-1.5618288746751536}},{"status":"optimal","objectives":{"f1":1.1000000000002257,"f2":0.5111456179999552},"variables":{"x":0.44721359550046247},"tradeOffs":{"f1":-0.9442719099991548}},{"status":"optimal","objectives":{"f1":1.1125000000001042,"f2":0.5026334038989273},"variables":{"x":0.47434164902547643},"tradeOffs":{"f1":-0.4327404271156764}},{"status":"optimal","objectives":{"f1":1.125,"f2":0.5},"variables":{"x":0.5},"tradeOffs":{"f1":0.0}}],"ideal":{"f1":1.0,"f2":0.5},"nadir":{"f1":1.125,"f2":1.5},"runs":[{"weights":{"f1":1.0},"bounds":{},"status":"optimal","point":0},{"weights":{"f2":1.0},"bounds":{},"status":"optimal","point":10},{"weights":{"f2":1.0},"bounds":{"f1":1.1125},"status":"optimal","point":9},{"weights":{"f2":1.0},"bounds":{"f1":1.1},"status":"optimal","point":8},{"weights":{"f2":1.0},"bounds":{"f1":1.0875},"status":"optimal","point":7},{"weights":{"f2":1.0},"bounds":{"f1":1.075},"status":"optimal","point":6},{"weights":{"f2":1.0},"bounds":{"f1":1.0625},"status":"optimal","point":5},{"weights":{"f2":1.0},"bounds":{"f1":1.05},"status":"optimal","point":4},{"weights":{"f2":1.0},"bounds":{"f1":1.0375},"status":"optimal","point":3},{"weights":{"f2":1.0},"bounds":{"f1":1.025},"status":"optimal","point":2},{"weights":{"f2":1.0},"bounds":{"f1":1.0125},"status":"optimal","point":1}]}');
insert into job values (10, '5a88d26b-f962-44e9-901a-ebf7dd3cd3b8', 'anonymous', 'qp', 'FINISHED', 1, 'd999a3ef-e067-449a-afe2-aa1409591354', 0, 0, 'qp', '1a821337c251401438a0065eca749346b4380ab4e2663d071ebd66b7b5cc149b', null, 1797642449134843, 1797642449158404, 1797642449188409, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"interior-point","objective":14.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":1,"solveSeconds":0.01349002,"warnings":[],"variables":{"x":[4.0,2.0,1.0]},"duals":{"rows":[4.0]},"reducedCosts":{"x":[0.0,0.0,0.0]},"activities":{"rows":[7.0]},"slacks":{"rows":[0.0]}}');
insert into job values (11, '51ce13d2-7ac2-4f7d-b9bf-a6f17fc13bdf', 'anonymous', 'regulator', 'FINISHED', 1, 'cca046dd-bad6-487d-a87e-a34b4929fda7', 0, 0, 'regulator', '428bac59c7ad9891801b77d27a11992fcfba676c824b97617b64ddff5fd04f31', null, 1797642449559042, 1797642449608439, 1797642449834467, 'OPTIMAL', null, '{"status":"optimal","message":"the gain is optimal and the closed loop is stable","method":"doubling","residuals":{"primal":7.401486830834374E-17,"dual":0.0,"gap":9.276526211600123E-17},"iterations":6,"solveSeconds":0.20585671600000002,"warnings":[],"gain":[[3.0,2.449489742783178]],"riccati":[[7.3484692283495345,3.0],[3.0,2.449489742783178]],"poles":[[-1.2247448713915887,-1.224744871391589],[-1.2247448713915887,1.224744871391589]],"margins":[{"lowestGain":0.0,"highestGain":null,"phase":65.53019947929779,"crossover":2.69121546649823,"delay":0.42498185471957356,"modulus":1.0}]}');
insert into job values (12, '1b5b4129-1cc0-452c-891a-939aca27c919', 'anonymous', 'simulation', 'FINISHED', 1, '4f9cc237-1635-4644-9d6f-4b64f5ebe9d5', 0, 0, 'simulation', '7123c0a52db957dad6c02fd600da3089eb2531019964d76c884091bebf8c4872', null, 1797642449992078, 1797642450005535, 1797642450031846, 'COMPLETED', null, '{"status":"completed","message":"reached t = 25 in 25 steps","method":"recurrence","iterations":25,"solveSeconds":0.012941886000000001,"warnings":[],"trajectory":{"t":[0.0,1.0,2.0,3.0,4.0,5.0,6.0,7.0,8.0,9.0,10.0,11.0,12.0,13.0,14.0,15.0,16.0,17.0,18.0,19.0,20.0,21.0,22.0,23.0,24.0,25.0],"fish":[200.0,323.2148804385787,485.11619437996416,660.7124494370312,809.8841817867972,907.7424953242421,959.406866124274,983.0609536956548,993.1031679213561,997.2212420161217,998.8852506866434,879.5535781553992,825.4701663630724,796.5998631820355,779.9980359875773,770.0632967341338,763.9802643385482,760.2040875131821,757.8401195987618,756.3524652672842,755.4132077079014,754.8189668211731,754.4425182944058,754.2038436356398,754.0524409461382,753.9563672445694],"harvest":[0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0]},"sensitivities":{"fish":{"growth":[0.0,258.57190435086295,641.1499261912346,959.2460053425965,984.4755912988417,739.8157958669706,444.5644512373653,233.21029952915447,113.45368942941904,52.918754781341846,24.066859603645288,10.763544383088213,119.34273163126703,226.85815249880028,316.86078994796367,388.1728873319312,442.97326555225663,484.1639104176438,514.5761100230669,536.6937927126055,552.5720740184753,563.8442277486306,571.7692428750732,577.2943137576871,581.1180996656832,583.7475839951155]}},"rejectedSteps":0,"switches":0}');
insert into job values (13, '054c2f0b-6d0d-404f-8fd4-9715c56d1e3a', 'anonymous', 'state-estimation', 'FINISHED', 1, 'ffa4bee3-3ab9-49d7-b651-a69e606ffe36', 0, 0, 'state-estimation', '96385d963ddd8d5801f5ae8f484984c3f69e45ba52471b3fec90bf87579a5265', null, 1797642450308118, 1797642450367750, 1797642450417610, 'OPTIMAL', null, '{"status":"optimal","message":"the gain is optimal and the filter is stable","method":"doubling","residuals":{"primal":0.0,"dual":0.0,"gap":1.8129866073473583E-16},"iterations":6,"solveSeconds":0.0016246320000000002,"warnings":[],"gain":[[0.75],[0.5]],"covariance":[[3.0,2.0],[2.0,2.0]],"predictorGain":[[1.25],[0.5]],"updatedCovariance":[[0.75,0.5],[0.5,1.0]],"poles":[[0.37500000000000017,-0.3307189138830737],[0.37500000000000017,0.3307189138830737]]}');
insert into job values (14, 'fc097e80-4a1c-41d6-8485-87da29c7057a', 'anonymous', 'lp', 'FINISHED', 1, 'a28c8f75-36d8-4f56-875b-4ccf325e4fa1', 0, 0, null, null, null, 1797642450808505, 1797642450968610, 1797642450972786, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"dual-simplex","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":0.0018211850000000001,"warnings":[],"variables":{"x":[20.0,40.0]},"duals":{"rows":[10.0,10.0]},"reducedCosts":{"x":[0.0,0.0]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]},"basis":{"basic":["x[0]","x[1]"],"atUpper":[],"constraintsAtLower":[],"constraintsAtUpper":["rows[0]","rows[1]"]}}');
insert into job values (15, '370504c2-12ad-4366-aeb4-87484b9dbeb4', 'anonymous', 'probe', 'FAILED', 1, '81a5f022-5b4a-4a6b-821b-e9f9b3c7b118', 0, 0, null, null, null, 1797642451012271, 1797642451094216, 1797642451098365, null, 'the problem is too large: the probe needs about 953674316 MiB, and a job may use 989 MiB', null);
insert into job values (16, '3ae06f02-b52d-4767-95be-9a6fcea05188', 'anonymous', 'probe', 'RUNNING', 1, 'c34ae408-57fe-4bf4-98a5-18b70f3d9e98', 0, 0, null, null, null, 1797642451166009, 1797642451195943, null, null, null, null);
insert into job values (17, 'bb3b8329-e74e-426d-b2cd-bec24ceeb4c0', 'anonymous', 'qp', 'CANCELLED', 1, null, 0, 0, null, null, null, 1797642451400735, null, 1797642451412432, null, null, null);
insert into job values (18, '96fb685f-c599-4b19-81c6-64db925b7df8', 'anonymous', 'lp', 'QUEUED', 1, null, 0, 0, null, null, null, 1797642451528084, null, null, null, null, null);
insert into job_input values ('3182525b-a2c6-45bf-b44e-5915db38244e', 'BODY', 'dynamic-programming', cast('{"states": {"x": {"next": "x + u", "initial": 2, "final": 0, "lower": 0, "upper": 2}},
 "controls": {"u": {"lower": -2, "upper": 0}},
 "grid": {"x": {"spacing": 1}, "u": {"spacing": 1}},
 "horizon": {"steps": 4},
 "minimize": "0.5*total(x^2 + u^2)"}
' as blob));
insert into job_input values ('50584da4-5a72-4061-b316-8ac2de562f1f', 'BODY', 'experiment-design', cast('{
  "parameters": {"vmax": {"value": 212.7}, "km": {"value": 0.064}},
  "factors": {"s": {"lower": 0, "upper": 1.1}},
  "observables": {"rate": {"expression": "vmax*s/(km + s)", "sigma": 10}},
  "criterion": "D"
}
' as blob));
insert into job_input values ('2fd21b5c-c7fa-4964-bd32-ef01ba0bd770', 'BODY', 'game', cast('{"matrix": [[3, -1, 0], [-2, 4, -1], [4, 3, 2]], "rowPlayer": "minimize"}
' as blob));
insert into job_input values ('69d63b73-0146-47ee-94e6-3ddf1ec33606', 'BODY', 'least-squares', cast('{
  "parameters": {"offset": {}, "slope": {}},
  "data": "x,y\n0,0.9\n1,3.1\n2,5.0\n3,21.4\n4,8.8\n5,11.2\n6,12.9",
  "fit": "y ~ offset + slope*x",
  "loss": "huber",
  "lossScale": 0.3
}
' as blob));
insert into job_input values ('83cccc8d-a7a1-4ecb-9f8e-9f16e00aa480', 'BODY', 'lp', cast('{
  "matrix": {
    "sense": "maximize",
    "c": [70, 30],
    "A": [[4, 1], [3, 2]],
    "rowUpper": [120, 140],
    "lower": [0, 0],
    "upper": [null, 60]
  }
}
' as blob));
insert into job_input values ('9b003b1b-2d9f-49e6-9554-1b37ded674e7', 'BODY', 'nlp', cast('{
  "variables": {"x": {"lower": -5, "upper": 5}, "y": {"lower": -5, "upper": 5}},
  "minimize": "(x^2 + y - 11)^2 + (x + y^2 - 7)^2 + x/10",
  "options": {"starts": 16, "seed": 1}
}
' as blob));
insert into job_input values ('eb569488-003e-49b5-9120-602ac09afdfe', 'BODY', 'optimal-control', cast('{
  "states": {
    "x": {"rate": "v", "initial": -1, "final": 0},
    "v": {"rate": "u", "initial": 0, "final": 0}
  },
  "controls": {"u": {"lower": -1, "upper": 1}},
  "horizon": {"end": 2.5},
  "minimize": "integral(abs(u))",
  "options": {"intervals": 50}
}
' as blob));
insert into job_input values ('2392de16-811f-46df-ab11-a5e3f9025267', 'BODY', 'parameter-estimation', cast('{
  "states": {"x": {"rate": "v", "initial": 0}, "v": {"rate": "mu^2*x - (mu^2 + p^2)*sin(p*t)", "initial": "pi"}},
  "constants": {"mu": 60},
  "parameters": {"p": {"start": 1}},
  "sigma": 0.05,
  "data": {"t": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0], "x": [0.29, 0.59, 0.9, 0.91, 0.96, 0.94, 0.86, 0.55, 0.38, -0.07]}
}
' as blob));
insert into job_input values ('5f5fcea2-9941-4aab-8d95-c22887a946e5', 'BODY', 'pareto', cast('{"variables": {"x": {"lower": 0, "start": 1}},
 "objectives": {"f1": {"minimize": "1 + 0.5*x^2"}, "f2": {"minimize": "4*(x - 0.5)^2 + 0.5"}},
 "options": {"points": 11}}
' as blob));
insert into job_input values ('5a88d26b-f962-44e9-901a-ebf7dd3cd3b8', 'BODY', 'qp', cast('{
  "matrix": {
    "Q": {"shape": [3, 3], "rows": [0, 1, 2], "columns": [0, 1, 2], "values": [1, 2, 4]},
    "A": {"shape": [1, 3], "rows": [0, 0, 0], "columns": [0, 1, 2], "values": [1, 1, 1]},
    "rowLower": [7],
    "rowUpper": [7]
  }
}
' as blob));
insert into job_input values ('51ce13d2-7ac2-4f7d-b9bf-a6f17fc13bdf', 'BODY', 'regulator', cast('{"time": "continuous", "A": [[0, 1], [0, 0]], "B": [[0], [1]], "Q": [[9, 0], [0, 0]], "R": [[1]], "margins": true}
' as blob));
insert into job_input values ('1b5b4129-1cc0-452c-891a-939aca27c919', 'BODY', 'simulation', cast('{
  "states": {"fish": {"next": "fish*exp(growth*(1 - fish/capacity)) - harvest", "initial": 200}},
  "parameters": {"growth": {"value": 0.6}},
  "controls": {"harvest": {"times": [0, 10], "values": [0, 120]}},
  "constants": {"capacity": 1000},
  "horizon": {"steps": 25},
  "sensitivities": ["growth"]
}
' as blob));
insert into job_input values ('054c2f0b-6d0d-404f-8fd4-9715c56d1e3a', 'BODY', 'state-estimation', cast('{"time": "discrete", "A": [[1, 1], [0, 1]], "C": [[1, 0]], "G": [[0.5], [1]], "processNoise": [[1]], "measurementNoise": [[1]]}
' as blob));
insert into job_input values ('fc097e80-4a1c-41d6-8485-87da29c7057a', 'BODY', 'lp', cast('{
  "matrix": {
    "sense": "maximize",
    "c": [70, 30],
    "A": [[4, 1], [3, 2]],
    "rowUpper": [120, 140],
    "lower": [0, 0],
    "upper": [null, 60]
  }
}
' as blob));
insert into job_input values ('370504c2-12ad-4366-aeb4-87484b9dbeb4', 'BODY', 'probe', cast('{"bytes": 1e15}' as blob));
insert into job_input values ('3ae06f02-b52d-4767-95be-9a6fcea05188', 'BODY', 'probe', cast('{"gate": "target/version-1-gate"}' as blob));
insert into job_input values ('bb3b8329-e74e-426d-b2cd-bec24ceeb4c0', 'BODY', 'qp', cast('{
  "matrix": {
    "Q": {"shape": [3, 3], "rows": [0, 1, 2], "columns": [0, 1, 2], "values": [1, 2, 4]},
    "A": {"shape": [1, 3], "rows": [0, 0, 0], "columns": [0, 1, 2], "values": [1, 1, 1]},
    "rowLower": [7],
    "rowUpper": [7]
  }
}
' as blob));
insert into job_input values ('96fb685f-c599-4b19-81c6-64db925b7df8', 'BODY', 'lp', cast('{
  "matrix": {
    "sense": "maximize",
    "c": [70, 30],
    "A": [[4, 1], [3, 2]],
    "rowUpper": [120, 140],
    "lower": [0, 0],
    "upper": [null, 60]
  }
}
' as blob));
insert into job_input values ('96fb685f-c599-4b19-81c6-64db925b7df8', 'OPTION', 'tolerance', cast('1e-7' as blob));
insert into job_input values ('96fb685f-c599-4b19-81c6-64db925b7df8', 'OPTION', 'warmStart', cast('fc097e80-4a1c-41d6-8485-87da29c7057a' as blob));
insert into job_input values ('96fb685f-c599-4b19-81c6-64db925b7df8', 'WARM_BODY', 'lp', cast('{
  "matrix": {
    "sense": "maximize",
    "c": [70, 30],
    "A": [[4, 1], [3, 2]],
    "rowUpper": [120, 140],
    "lower": [0, 0],
    "upper": [null, 60]
  }
}
' as blob));
insert into job_input values ('96fb685f-c599-4b19-81c6-64db925b7df8', 'WARM_RESULT', 'lp', cast('{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"dual-simplex","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":0.0018211850000000001,"warnings":[],"variables":{"x":[20.0,40.0]},"duals":{"rows":[10.0,10.0]},"reducedCosts":{"x":[0.0,0.0]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]},"basis":{"basic":["x[0]","x[1]"],"atUpper":[],"constraintsAtLower":[],"constraintsAtUpper":["rows[0]","rows[1]"]}}' as blob));
insert into job_history values ('3182525b-a2c6-45bf-b44e-5915db38244e', 0, 4, cast('[{"iteration":0,"objective":null,"primal":0.0,"dual":0.0,"step":0.0,"seconds":0.05402921},{"iteration":1,"objective":4.0,"primal":0.0,"dual":0.0,"step":0.0,"seconds":0.088223958},{"iteration":2,"objective":3.5,"primal":0.0,"dual":0.0,"step":0.0,"seconds":0.088271528},{"iteration":4,"objective":3.5,"primal":0.0,"dual":0.0,"step":0.0,"seconds":0.08835122000000001}]' as blob));
insert into job_history values ('50584da4-5a72-4061-b316-8ac2de562f1f', 0, 1, cast('[{"iteration":0,"objective":0.2852222204539995,"primal":0.0,"dual":0.0023660300597978523,"step":0.0,"seconds":0.786478216,"details":{"supportPoints":2.0}}]' as blob));
insert into job_history values ('50584da4-5a72-4061-b316-8ac2de562f1f', 1, 2, cast('[{"iteration":1,"objective":0.2852222204539995,"primal":0.0,"dual":0.0,"step":0.0,"seconds":1.2329299900000001,"details":{"supportPoints":2.0}}]' as blob));
insert into job_history values ('2fd21b5c-c7fa-4964-bd32-ef01ba0bd770', 0, 3, cast('[{"iteration":0,"objective":0.0,"primal":1.5,"dual":1.0,"step":0.0,"seconds":0.12294083900000001},{"iteration":1,"objective":0.0,"primal":1000.0,"dual":2.499999216719175,"step":1.0,"seconds":0.12310447000000001,"details":{"phase":1.0}},{"iteration":2,"objective":0.0,"primal":5.0,"dual":0.0,"step":0.49999984334384245,"seconds":0.123142603,"details":{"phase":1.0}}]' as blob));
insert into job_history values ('69d63b73-0146-47ee-94e6-3ddf1ec33606', 0, 5, cast('[{"iteration":0,"objective":18.675,"primal":0.0,"dual":0.9241983036939134,"step":0.0,"seconds":0.021881146,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":1,"objective":5.143407349704333,"primal":0.0,"dual":0.39593727005878604,"step":2.4582405009752444,"seconds":0.022326995000000002,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":2,"objective":4.378842834268158,"primal":0.0,"dual":0.13077526777235088,"step":0.18941865571225805,"seconds":0.022421786000000003,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":4,"objective":4.326666673622849,"primal":0.0,"dual":5.5921648326547953E-5,"step":0.004967224913671504,"seconds":0.022602639,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":8,"objective":4.326666666666665,"primal":0.0,"dual":8.015376358547344E-15,"step":2.0019541580040823E-12,"seconds":0.022849860000000003,"details":{"damping":0.0,"stepLength":1.0}}]' as blob));
insert into job_history values ('83cccc8d-a7a1-4ecb-9f8e-9f16e00aa480', 0, 3, cast('[{"iteration":0,"objective":0.0,"primal":0.0,"dual":70.0,"step":0.0,"seconds":8.08318E-4},{"iteration":1,"objective":0.0,"primal":4.0,"dual":0.0,"step":17.499026773621424,"seconds":8.652470000000001E-4,"details":{"phase":1.0}},{"iteration":2,"objective":2599.997908817979,"primal":25.0,"dual":0.0,"step":10.002293919668166,"seconds":0.006875644,"details":{"phase":2.0}}]' as blob));
insert into job_history values ('9b003b1b-2d9f-49e6-9554-1b37ded674e7', 0, 1, cast('[{"iteration":0,"objective":0.2999196186723545,"primal":0.0,"dual":3.318118800529943E-14,"step":0.0,"seconds":0.24992405,"details":{"iterationsOfStart":12.0}}]' as blob));
insert into job_history values ('9b003b1b-2d9f-49e6-9554-1b37ded674e7', 1, 6, cast('[{"iteration":1,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.34167790400000003,"details":{"iterationsOfStart":7.0}},{"iteration":2,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.341702391,"details":{"iterationsOfStart":6.0}},{"iteration":4,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.341718611,"details":{"iterationsOfStart":6.0}},{"iteration":8,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.341740613,"details":{"iterationsOfStart":6.0}},{"iteration":15,"objective":-0.37797764619968416,"primal":0.0,"dual":1.0936518595494394E-13,"step":0.0,"seconds":0.341813142,"details":{"iterationsOfStart":6.0}}]' as blob));
insert into job_history values ('eb569488-003e-49b5-9120-602ac09afdfe', 0, 5, cast('[{"iteration":0,"objective":0.0,"primal":0.02000000000000135,"dual":1.0,"step":0.0,"seconds":0.311891535,"details":{"barrier":0.1,"regularization":0.0,"restoration":0.0,"steps":50.0}},{"iteration":1,"objective":7.991006036886926E-4,"primal":0.019785115789606195,"dual":1.0209512083647583,"step":0.010744210519794892,"seconds":0.323591709,"details":{"barrier":0.020000000000000004,"regularization":0.0,"restoration":0.0,"steps":50.0}},{"iteration":2,"objective":0.21380047031193988,"primal":0.015265376514364272,"dual":2.1840788954155106,"step":0.22844138610580478,"seconds":0.326154977,"details":{"barrier":0.020000000000000004,"regularization":0.0,"restoration":0.0,"steps":50.0}},{"iteration":4,"objective":0.8665229031218569,"primal":0.0035294248633991852,"dual":1.4442052216810048,"step":0.6343234230905573,"seconds":0.329708318,"details":{"barrier":0.020000000000000004,"regularization":0.0,"restoration":0.0,"steps":50.0}},{"iteration":8,"objective":1.0502687222394083,"primal":1.3565537582138631E-15,"dual":0.005597644326831325,"step":0.6638321118141236,"seconds":0.34175934900000005,"details":{"barrier":4.932560530618245E-5,"regularization":0.0,"restoration":0.0,"steps":50.0}}]' as blob));
insert into job_history values ('eb569488-003e-49b5-9120-602ac09afdfe', 5, 6, cast('[{"iteration":15,"objective":1.0000000004999998,"primal":2.0435042547006788E-15,"dual":2.8199664825478976E-14,"step":1.0,"seconds":0.390807601,"details":{"barrier":5.0000000450586635E-12,"regularization":0.0,"restoration":0.0,"steps":50.0}}]' as blob));
insert into job_history values ('2392de16-811f-46df-ab11-a5e3f9025267', 0, 4, cast('[{"iteration":0,"objective":2.424784380637509E9,"primal":0.0,"dual":0.9999998335114738,"step":0.0,"seconds":0.097254451,"details":{"damping":0.0}},{"iteration":1,"objective":4.578397136438096E8,"primal":0.0,"dual":0.9999999263870549,"step":244.7858854112909,"seconds":0.10139490000000001,"details":{"damping":3.2629202416736315E-7}},{"iteration":2,"objective":4051.403204266499,"primal":0.0,"dual":0.9996447416172383,"step":241.80605678202792,"seconds":0.111200268,"details":{"damping":0.0}},{"iteration":4,"objective":4.354484512506067,"primal":0.0,"dual":0.18452790456743706,"step":2.6971714580194224,"seconds":0.130101334,"details":{"damping":0.0}}]' as blob));
insert into job_history values ('2392de16-811f-46df-ab11-a5e3f9025267', 4, 5, cast('[{"iteration":7,"objective":4.2285042804211015,"primal":1.1009174731729477E-11,"dual":1.5239951439659063E-14,"step":7.954457431538067E-7,"seconds":0.22050861600000002,"details":{"damping":0.0,"stepLength":1.0}}]' as blob));
insert into job_history values ('5f5fcea2-9941-4aab-8d95-c22887a946e5', 0, 2, cast('[{"iteration":0,"objective":1.5,"primal":0.0,"dual":0.0,"step":0.0,"seconds":0.12592757200000002,"details":{"innerIterations":1.0}},{"iteration":1,"objective":0.5,"primal":0.0,"dual":0.0,"step":0.0,"seconds":0.128520315,"details":{"innerIterations":1.0}}]' as blob));
insert into job_history values ('5f5fcea2-9941-4aab-8d95-c22887a946e5', 2, 6, cast('[{"iteration":2,"objective":0.5026334038989273,"primal":2.1858449175348345E-13,"dual":1.8500163324691987E-12,"step":0.0,"seconds":0.13605060500000002,"details":{"innerIterations":3.0}},{"iteration":4,"objective":0.5266799469310084,"primal":1.2858209720915876E-12,"dual":1.882695396835202E-11,"step":0.0,"seconds":0.139549232,"details":{"innerIterations":3.0}},{"iteration":8,"objective":0.7045548842900431,"primal":3.8672238743698664E-10,"dual":3.1222239421812295E-9,"step":0.0,"seconds":0.145314723,"details":{"innerIterations":3.0}},{"iteration":10,"objective":0.9675444679658373,"primal":1.7802558810765198E-13,"dual":1.64738906706713E-12,"step":0.0,"seconds":0.150869894,"details":{"innerIterations":4.0}}]' as blob));
insert into job_history values ('5a88d26b-f962-44e9-901a-ebf7dd3cd3b8', 0, 2, cast('[{"iteration":0,"objective":15.123456790104417,"primal":4.2417394206074447E-13,"dual":0.23764148541391641,"step":0.0,"seconds":0.012695137,"details":{"gap":0.0}},{"iteration":1,"objective":14.0,"primal":0.0,"dual":2.164826656686221E-15,"step":1.0,"seconds":0.012999226000000001,"details":{"gap":0.0}}]' as blob));
insert into job_history values ('51ce13d2-7ac2-4f7d-b9bf-a6f17fc13bdf', 0, 4, cast('[{"iteration":0,"objective":null,"primal":null,"dual":null,"step":0.8432469224351186,"seconds":0.056029828000000004},{"iteration":1,"objective":null,"primal":null,"dual":null,"step":0.26992424446722224,"seconds":0.056189071},{"iteration":2,"objective":null,"primal":null,"dual":null,"step":0.0659797124550641,"seconds":0.05622013},{"iteration":4,"objective":null,"primal":null,"dual":null,"step":6.438139147107948E-8,"seconds":0.056269003000000005}]' as blob));
insert into job_history values ('51ce13d2-7ac2-4f7d-b9bf-a6f17fc13bdf', 4, 5, cast('[{"iteration":6,"objective":null,"primal":null,"dual":null,"step":9.276526211600123E-17,"seconds":0.069910941,"details":{"newton":1.0}}]' as blob));
insert into job_history values ('054c2f0b-6d0d-404f-8fd4-9715c56d1e3a', 0, 5, cast('[{"iteration":0,"objective":null,"primal":null,"dual":null,"step":0.878048780487805,"seconds":9.3548E-4},{"iteration":1,"objective":null,"primal":null,"dual":null,"step":0.29056431762239027,"seconds":9.64505E-4},{"iteration":2,"objective":null,"primal":null,"dual":null,"step":0.04253590696559903,"seconds":9.86878E-4},{"iteration":4,"objective":null,"primal":null,"dual":null,"step":1.0925483850954263E-9,"seconds":0.00103027},{"iteration":6,"objective":null,"primal":null,"dual":null,"step":1.8129866073473583E-16,"seconds":0.001284434,"details":{"newton":1.0}}]' as blob));
insert into job_history values ('fc097e80-4a1c-41d6-8485-87da29c7057a', 0, 3, cast('[{"iteration":0,"objective":0.0,"primal":0.0,"dual":70.0,"step":0.0,"seconds":2.23665E-4},{"iteration":1,"objective":0.0,"primal":4.0,"dual":0.0,"step":17.499026773621424,"seconds":2.79923E-4,"details":{"phase":1.0}},{"iteration":2,"objective":2599.997908817979,"primal":25.0,"dual":0.0,"step":10.002293919668166,"seconds":3.1792500000000004E-4,"details":{"phase":2.0}}]' as blob));
insert into job_history values ('3ae06f02-b52d-4767-95be-9a6fcea05188', 0, 1, cast('[{"iteration":0,"objective":1.0,"primal":0.0,"dual":null,"step":1.0,"seconds":2.2013E-5,"details":{"left":0.0}}]' as blob));
insert into job_task values ('solve', '3ae06f02-b52d-4767-95be-9a6fcea05188', null, 1, 1, 'process-20086', null, null, null, 1797642451187, 2, null);
insert into job_task values ('solve', '96fb685f-c599-4b19-81c6-64db925b7df8', null, 1, 0, null, null, null, null, null, 1, null);
insert into controller values ('b34836cd-cca5-4c48-8f76-9a0a7bb4922b', 'anonymous', 1797642450750186, 1797642450750186, 0.0, 'b34836cd-cca5-4c48-8f76-9a0a7bb4922b', cast('{"constants":{},"controls":{}}' as blob), cast('{"states": {"x": {"next": "x + u", "initial": 1}}, "controls": {"u": {}},
 "horizon": {"steps": 1}, "minimize": "total(x^2 + u^2) + final(x^2)"}' as blob));
