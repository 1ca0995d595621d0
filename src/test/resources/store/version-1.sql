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
insert into flyway_schema_history values (1, '1', 'jobs', 'SQL', 'V1__jobs.sql', 926178824, '', '2026-12-19 00:22:35.509', 13, 1);
insert into job values (1, '44db132a-ee40-4b33-a11b-00a8f9eafbf7', 'anonymous', 'least-squares', 'FINISHED', 1, '2148fd5a-5cf9-4fe2-9435-727f8a246495', 0, 0, 'least-squares', '126e84adcd7736d24199f4913e7dbd16e8357111543ca53115557ac2a8ba9b88', null, 1797639759101208, 1797639759179953, 1797639759492883, 'OPTIMAL', null, '{"status":"optimal","message":"found the minimum","method":"gauss-newton","objective":4.326666666666665,"residuals":{"primal":0.0,"dual":8.015338044447192E-15,"gap":0.0},"iterations":8,"solveSeconds":0.186604351,"warnings":[],"parameters":{"offset":1.0333333333333403,"slope":2.0},"residualSumOfSquares":206.5244444444442,"standardErrors":{"offset":0.1560512119499656,"slope":0.042237009120170976},"confidenceIntervals":{"offset":[0.6321909224657212,1.4344757442009595],"slope":[1.8914263115640817,2.1085736884359183]},"covariance":[[0.024351980751053087,-0.005351894818252219],[-0.005351894818252219,0.0017839649394174064]],"correlation":[[1.0,-0.8119836160012652],[-0.8119836160012652,1.0]],"degreesOfFreedom":5,"rank":2,"unidentifiable":[],"atBound":[],"aic":null,"bic":null,"rSquared":0.2884776498124275,"fitted":[1.0333333333333403,3.0333333333333403,5.03333333333334,7.03333333333334,9.03333333333334,11.03333333333334,13.03333333333334],"fitResiduals":[-0.1333333333333403,0.06666666666665977,-0.03333333333334032,14.366666666666658,-0.2333333333333396,0.16666666666665897,-0.13333333333333997]}');
insert into job values (2, '6e5ac3c8-c04f-48f9-9270-f296ffd947fb', 'anonymous', 'lp', 'FINISHED', 1, 'dba373c2-6264-4832-9eda-5ca314fe2cb8', 0, 0, 'lp', '37e05e6b7c17828efb6b222ee585a68fd15562238c1a43da1621dddcb068c331', null, 1797639759765347, 1797639759776147, 1797639759841812, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"dual-simplex","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":0.049092056,"warnings":[],"variables":{"x":[20.0,40.0]},"duals":{"rows":[10.0,10.0]},"reducedCosts":{"x":[0.0,0.0]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]},"basis":{"basic":["x[0]","x[1]"],"atUpper":[],"constraintsAtLower":[],"constraintsAtUpper":["rows[0]","rows[1]"]}}');
insert into job values (3, '1ba1d917-dcd9-4fe1-9d52-c2a81852e812', 'anonymous', 'nlp', 'FINISHED', 1, '4a9cb846-63f4-4c87-b378-6a0c4323b1d1', 0, 0, 'nlp', '3422a818d194dad6b8280d181c24702d43d551aa9cda461696d5c76d5c386369', null, 1797639759975729, 1797639760007241, 1797639760138745, 'OPTIMAL', null, '{"status":"optimal","message":"Found a local minimum.","method":"interior-point","objective":-0.37797764619968416,"residuals":{"primal":0.0,"dual":1.0936518595494394E-13,"gap":4.13464461041784E-10},"iterations":130,"solveSeconds":0.072637699,"warnings":[],"variables":{"x":-3.7802425514560207,"y":-3.2834844771752625},"duals":{},"reducedCosts":{"x":1.7648576101958387E-10,"y":1.1546335401036286E-10},"optima":[{"objective":-0.37797764619968416,"variables":{"x":-3.7802425514560207,"y":-3.2834844771752625},"starts":4},{"objective":-0.2805887756095,"variables":{"x":-2.80665701501519,"y":3.1313374228854154},"starts":3},{"objective":0.2999196186723545,"variables":{"x":2.9983919623563033,"y":2.0009453003519226},"starts":5},{"objective":0.3583943434555831,"variables":{"x":3.5834584003677183,"y":-1.847896801058218},"starts":4}]}');
insert into job values (4, '6a999b1e-3a0f-4eeb-b558-f4df4fac829e', 'anonymous', 'qp', 'FINISHED', 1, 'b6fb4738-b622-4b38-9f21-633150ad9a49', 0, 0, 'qp', '1a821337c251401438a0065eca749346b4380ab4e2663d071ebd66b7b5cc149b', null, 1797639760212995, 1797639760221165, 1797639760253415, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"interior-point","objective":14.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":1,"solveSeconds":0.028292387000000002,"warnings":[],"variables":{"x":[4.0,2.0,1.0]},"duals":{"rows":[4.0]},"reducedCosts":{"x":[0.0,0.0,0.0]},"activities":{"rows":[7.0]},"slacks":{"rows":[0.0]}}');
insert into job values (5, '061f5a4b-b28d-4a28-bdb3-0e7a25f8de5e', 'anonymous', 'simulation', 'FINISHED', 1, '6f444b1f-3773-4170-b792-a7646aa0ab49', 0, 0, 'simulation', '7123c0a52db957dad6c02fd600da3089eb2531019964d76c884091bebf8c4872', null, 1797639760402100, 1797639760421848, 1797639760489331, 'COMPLETED', null, '{"status":"completed","message":"reached t = 25 in 25 steps","method":"recurrence","iterations":25,"solveSeconds":0.050393832000000006,"warnings":[],"trajectory":{"t":[0.0,1.0,2.0,3.0,4.0,5.0,6.0,7.0,8.0,9.0,10.0,11.0,12.0,13.0,14.0,15.0,16.0,17.0,18.0,19.0,20.0,21.0,22.0,23.0,24.0,25.0],"fish":[200.0,323.2148804385787,485.11619437996416,660.7124494370312,809.8841817867972,907.7424953242421,959.406866124274,983.0609536956548,993.1031679213561,997.2212420161217,998.8852506866434,879.5535781553992,825.4701663630724,796.5998631820355,779.9980359875773,770.0632967341338,763.9802643385482,760.2040875131821,757.8401195987618,756.3524652672842,755.4132077079014,754.8189668211731,754.4425182944058,754.2038436356398,754.0524409461382,753.9563672445694],"harvest":[0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0]},"sensitivities":{"fish":{"growth":[0.0,258.57190435086295,641.1499261912346,959.2460053425965,984.4755912988417,739.8157958669706,444.5644512373653,233.21029952915447,113.45368942941904,52.918754781341846,24.066859603645288,10.763544383088213,119.34273163126703,226.85815249880028,316.86078994796367,388.1728873319312,442.97326555225663,484.1639104176438,514.5761100230669,536.6937927126055,552.5720740184753,563.8442277486306,571.7692428750732,577.2943137576871,581.1180996656832,583.7475839951155]}},"rejectedSteps":0,"switches":0}');
insert into job values (6, '4ded6ceb-f3dc-4321-bfb2-a3389ade857b', 'anonymous', 'lp', 'FINISHED', 1, '0dab95f5-7d20-410e-9123-317270e6ef2f', 0, 0, null, null, null, 1797639760535773, 1797639760543257, 1797639760549157, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"dual-simplex","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":6.30449E-4,"warnings":[],"variables":{"x":[20.0,40.0]},"duals":{"rows":[10.0,10.0]},"reducedCosts":{"x":[0.0,0.0]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]},"basis":{"basic":["x[0]","x[1]"],"atUpper":[],"constraintsAtLower":[],"constraintsAtUpper":["rows[0]","rows[1]"]}}');
insert into job values (7, 'd76ac1fa-74fd-4218-b987-1c09b885f5cc', 'anonymous', 'probe', 'FAILED', 1, '0d21b096-f74d-4874-bfb7-53bd67ce7ace', 0, 0, null, null, null, 1797639760581326, 1797639760592401, 1797639760603325, null, 'the problem is too large: the probe needs about 953674316 MiB, and a job may use 989 MiB', null);
insert into job values (8, 'e3c77bfe-babd-48a7-a0a5-eaabde3c9578', 'anonymous', 'probe', 'RUNNING', 1, '5a34f23d-146b-420c-8edc-bc1dd7c736bd', 0, 0, null, null, null, 1797639760625552, 1797639760639701, null, null, null, null);
insert into job values (9, '1c774c4b-a337-43c2-b58d-d5eb7d88b2ce', 'anonymous', 'qp', 'CANCELLED', 1, null, 0, 0, null, null, null, 1797639760839265, null, 1797639760866848, null, null, null);
insert into job values (10, 'da4f7180-edc7-4deb-8567-8879a7ec5231', 'anonymous', 'lp', 'QUEUED', 1, null, 0, 0, null, null, null, 1797639760897921, null, null, null, null, null);
insert into job_input values ('44db132a-ee40-4b33-a11b-00a8f9eafbf7', 'BODY', 'least-squares', cast('{
  "parameters": {"offset": {}, "slope": {}},
  "data": "x,y\n0,0.9\n1,3.1\n2,5.0\n3,21.4\n4,8.8\n5,11.2\n6,12.9",
  "fit": "y ~ offset + slope*x",
  "loss": "huber",
  "lossScale": 0.3
}
' as blob));
insert into job_input values ('6e5ac3c8-c04f-48f9-9270-f296ffd947fb', 'BODY', 'lp', cast('{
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
insert into job_input values ('1ba1d917-dcd9-4fe1-9d52-c2a81852e812', 'BODY', 'nlp', cast('{
  "variables": {"x": {"lower": -5, "upper": 5}, "y": {"lower": -5, "upper": 5}},
  "minimize": "(x^2 + y - 11)^2 + (x + y^2 - 7)^2 + x/10",
  "options": {"starts": 16, "seed": 1}
}
' as blob));
insert into job_input values ('6a999b1e-3a0f-4eeb-b558-f4df4fac829e', 'BODY', 'qp', cast('{
  "matrix": {
    "Q": {"shape": [3, 3], "rows": [0, 1, 2], "columns": [0, 1, 2], "values": [1, 2, 4]},
    "A": {"shape": [1, 3], "rows": [0, 0, 0], "columns": [0, 1, 2], "values": [1, 1, 1]},
    "rowLower": [7],
    "rowUpper": [7]
  }
}
' as blob));
insert into job_input values ('061f5a4b-b28d-4a28-bdb3-0e7a25f8de5e', 'BODY', 'simulation', cast('{
  "states": {"fish": {"next": "fish*exp(growth*(1 - fish/capacity)) - harvest", "initial": 200}},
  "parameters": {"growth": {"value": 0.6}},
  "controls": {"harvest": {"times": [0, 10], "values": [0, 120]}},
  "constants": {"capacity": 1000},
  "horizon": {"steps": 25},
  "sensitivities": ["growth"]
}
' as blob));
insert into job_input values ('4ded6ceb-f3dc-4321-bfb2-a3389ade857b', 'BODY', 'lp', cast('{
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
insert into job_input values ('d76ac1fa-74fd-4218-b987-1c09b885f5cc', 'BODY', 'probe', cast('{"bytes": 1e15}' as blob));
insert into job_input values ('e3c77bfe-babd-48a7-a0a5-eaabde3c9578', 'BODY', 'probe', cast('{"gate": "target/version-1-gate"}' as blob));
insert into job_input values ('1c774c4b-a337-43c2-b58d-d5eb7d88b2ce', 'BODY', 'qp', cast('{
  "matrix": {
    "Q": {"shape": [3, 3], "rows": [0, 1, 2], "columns": [0, 1, 2], "values": [1, 2, 4]},
    "A": {"shape": [1, 3], "rows": [0, 0, 0], "columns": [0, 1, 2], "values": [1, 1, 1]},
    "rowLower": [7],
    "rowUpper": [7]
  }
}
' as blob));
insert into job_input values ('da4f7180-edc7-4deb-8567-8879a7ec5231', 'BODY', 'lp', cast('{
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
insert into job_input values ('da4f7180-edc7-4deb-8567-8879a7ec5231', 'OPTION', 'tolerance', cast('1e-7' as blob));
insert into job_input values ('da4f7180-edc7-4deb-8567-8879a7ec5231', 'OPTION', 'warmStart', cast('4ded6ceb-f3dc-4321-bfb2-a3389ade857b' as blob));
insert into job_input values ('da4f7180-edc7-4deb-8567-8879a7ec5231', 'WARM_BODY', 'lp', cast('{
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
insert into job_input values ('da4f7180-edc7-4deb-8567-8879a7ec5231', 'WARM_RESULT', 'lp', cast('{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"dual-simplex","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":2,"solveSeconds":6.30449E-4,"warnings":[],"variables":{"x":[20.0,40.0]},"duals":{"rows":[10.0,10.0]},"reducedCosts":{"x":[0.0,0.0]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]},"basis":{"basic":["x[0]","x[1]"],"atUpper":[],"constraintsAtLower":[],"constraintsAtUpper":["rows[0]","rows[1]"]}}' as blob));
insert into job_history values ('44db132a-ee40-4b33-a11b-00a8f9eafbf7', 0, 5, cast('[{"iteration":0,"objective":18.675,"primal":0.0,"dual":0.9241983036939134,"step":0.0,"seconds":0.079934273,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":1,"objective":5.143407349704333,"primal":0.0,"dual":0.39593727005878604,"step":2.4582405009752444,"seconds":0.08050012000000001,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":2,"objective":4.378842834268158,"primal":0.0,"dual":0.13077526777235088,"step":0.18941865571225805,"seconds":0.080597655,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":4,"objective":4.326666673622849,"primal":0.0,"dual":5.5921648326547953E-5,"step":0.004967224913671504,"seconds":0.080755927,"details":{"damping":0.0,"stepLength":1.0}},{"iteration":8,"objective":4.326666666666665,"primal":0.0,"dual":8.015376358547344E-15,"step":2.0019541580040823E-12,"seconds":0.081134677,"details":{"damping":0.0,"stepLength":1.0}}]' as blob));
insert into job_history values ('6e5ac3c8-c04f-48f9-9270-f296ffd947fb', 0, 3, cast('[{"iteration":0,"objective":0.0,"primal":0.0,"dual":70.0,"step":0.0,"seconds":0.036893975},{"iteration":1,"objective":0.0,"primal":4.0,"dual":0.0,"step":17.499026773621424,"seconds":0.037063558,"details":{"phase":1.0}},{"iteration":2,"objective":2599.997908817979,"primal":25.0,"dual":0.0,"step":10.002293919668166,"seconds":0.037335375000000004,"details":{"phase":2.0}}]' as blob));
insert into job_history values ('1ba1d917-dcd9-4fe1-9d52-c2a81852e812', 0, 6, cast('[{"iteration":0,"objective":0.2999196186723545,"primal":0.0,"dual":3.318118800529943E-14,"step":0.0,"seconds":0.043937256,"details":{"iterationsOfStart":12.0}},{"iteration":1,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.070015089,"details":{"iterationsOfStart":7.0}},{"iteration":2,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.070026831,"details":{"iterationsOfStart":6.0}},{"iteration":4,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.070041929,"details":{"iterationsOfStart":6.0}},{"iteration":8,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.070079761,"details":{"iterationsOfStart":6.0}},{"iteration":15,"objective":-0.37797764619968416,"primal":0.0,"dual":1.0936518595494394E-13,"step":0.0,"seconds":0.07030401800000001,"details":{"iterationsOfStart":6.0}}]' as blob));
insert into job_history values ('6a999b1e-3a0f-4eeb-b558-f4df4fac829e', 0, 2, cast('[{"iteration":0,"objective":15.123456790104417,"primal":4.2417394206074447E-13,"dual":0.23764148541391641,"step":0.0,"seconds":0.013128963,"details":{"gap":0.0}},{"iteration":1,"objective":14.0,"primal":0.0,"dual":2.164826656686221E-15,"step":1.0,"seconds":0.027517642000000002,"details":{"gap":0.0}}]' as blob));
insert into job_history values ('4ded6ceb-f3dc-4321-bfb2-a3389ade857b', 0, 3, cast('[{"iteration":0,"objective":0.0,"primal":0.0,"dual":70.0,"step":0.0,"seconds":2.9286700000000004E-4},{"iteration":1,"objective":0.0,"primal":4.0,"dual":0.0,"step":17.499026773621424,"seconds":3.5141800000000004E-4,"details":{"phase":1.0}},{"iteration":2,"objective":2599.997908817979,"primal":25.0,"dual":0.0,"step":10.002293919668166,"seconds":3.9230700000000005E-4,"details":{"phase":2.0}}]' as blob));
insert into job_history values ('e3c77bfe-babd-48a7-a0a5-eaabde3c9578', 0, 1, cast('[{"iteration":0,"objective":1.0,"primal":0.0,"dual":null,"step":1.0,"seconds":2.5308000000000002E-5,"details":{"left":0.0}}]' as blob));
insert into job_task values ('solve', 'e3c77bfe-babd-48a7-a0a5-eaabde3c9578', null, 1, 1, 'process-25146', null, null, null, 1797639760638, 2, null);
insert into job_task values ('solve', 'da4f7180-edc7-4deb-8567-8879a7ec5231', null, 1, 0, null, null, null, null, null, 1, null);
