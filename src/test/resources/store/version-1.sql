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
insert into flyway_schema_history values (1, '1', 'jobs', 'SQL', 'V1__jobs.sql', 926178824, '', '2026-12-19 00:05:13.758', 11, 1);
insert into job values (1, '0e196796-a472-4cdd-8005-6f08d0e7343e', 'anonymous', 'lp', 'FINISHED', 1, '681f313a-5efb-4348-8b78-fc4f6d77a981', 0, 0, 'lp', '37e05e6b7c17828efb6b222ee585a68fd15562238c1a43da1621dddcb068c331', null, 1797638717470162, 1797638717582077, 1797638717742399, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"interior-point","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":4,"solveSeconds":0.096356181,"warnings":[],"variables":{"x":[20.000000000000004,39.99999999999999]},"duals":{"rows":[9.999999999999998,10.000000000000002]},"reducedCosts":{"x":[0.0,-3.552713678800501E-15]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]}}');
insert into job values (2, 'aaf95ec3-e398-4d5d-a958-c37fc3e3a06f', 'anonymous', 'nlp', 'FINISHED', 1, '443f5976-ebf3-4dc6-b0d6-d985bf74f1ea', 0, 0, 'nlp', '3422a818d194dad6b8280d181c24702d43d551aa9cda461696d5c76d5c386369', null, 1797638718249543, 1797638718291440, 1797638718455585, 'OPTIMAL', null, '{"status":"optimal","message":"Found a local minimum.","method":"interior-point","objective":-0.37797764619968416,"residuals":{"primal":0.0,"dual":1.0936518595494394E-13,"gap":4.13464461041784E-10},"iterations":130,"solveSeconds":0.136097314,"warnings":[],"variables":{"x":-3.7802425514560207,"y":-3.2834844771752625},"duals":{},"reducedCosts":{"x":1.7648576101958387E-10,"y":1.1546335401036286E-10},"optima":[{"objective":-0.37797764619968416,"variables":{"x":-3.7802425514560207,"y":-3.2834844771752625},"starts":4},{"objective":-0.2805887756095,"variables":{"x":-2.80665701501519,"y":3.1313374228854154},"starts":3},{"objective":0.2999196186723545,"variables":{"x":2.9983919623563033,"y":2.0009453003519226},"starts":5},{"objective":0.3583943434555831,"variables":{"x":3.5834584003677183,"y":-1.847896801058218},"starts":4}]}');
insert into job values (3, '9b225dbf-1986-4851-a043-7eb36f637638', 'anonymous', 'qp', 'FINISHED', 1, '132c9a72-5426-47f7-9095-0b06a2bf529d', 0, 0, 'qp', '1a821337c251401438a0065eca749346b4380ab4e2663d071ebd66b7b5cc149b', null, 1797638718554565, 1797638718579756, 1797638718584597, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"interior-point","objective":14.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":1,"solveSeconds":5.40559E-4,"warnings":[],"variables":{"x":[4.0,2.0,1.0]},"duals":{"rows":[4.0]},"reducedCosts":{"x":[0.0,0.0,0.0]},"activities":{"rows":[7.0]},"slacks":{"rows":[0.0]}}');
insert into job values (4, '4dd83731-5ccb-4ccc-ade9-ab9412bf7ce0', 'anonymous', 'simulation', 'FINISHED', 1, '747e4107-c8f2-4c2f-aad7-c72d6a219e28', 0, 0, 'simulation', '7123c0a52db957dad6c02fd600da3089eb2531019964d76c884091bebf8c4872', null, 1797638718924903, 1797638718952205, 1797638719069843, 'COMPLETED', null, '{"status":"completed","message":"reached t = 25 in 25 steps","method":"recurrence","iterations":25,"solveSeconds":0.09517953300000001,"warnings":[],"trajectory":{"t":[0.0,1.0,2.0,3.0,4.0,5.0,6.0,7.0,8.0,9.0,10.0,11.0,12.0,13.0,14.0,15.0,16.0,17.0,18.0,19.0,20.0,21.0,22.0,23.0,24.0,25.0],"fish":[200.0,323.2148804385787,485.11619437996416,660.7124494370312,809.8841817867972,907.7424953242421,959.406866124274,983.0609536956548,993.1031679213561,997.2212420161217,998.8852506866434,879.5535781553992,825.4701663630724,796.5998631820355,779.9980359875773,770.0632967341338,763.9802643385482,760.2040875131821,757.8401195987618,756.3524652672842,755.4132077079014,754.8189668211731,754.4425182944058,754.2038436356398,754.0524409461382,753.9563672445694],"harvest":[0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0,120.0]},"sensitivities":{"fish":{"growth":[0.0,258.57190435086295,641.1499261912346,959.2460053425965,984.4755912988417,739.8157958669706,444.5644512373653,233.21029952915447,113.45368942941904,52.918754781341846,24.066859603645288,10.763544383088213,119.34273163126703,226.85815249880028,316.86078994796367,388.1728873319312,442.97326555225663,484.1639104176438,514.5761100230669,536.6937927126055,552.5720740184753,563.8442277486306,571.7692428750732,577.2943137576871,581.1180996656832,583.7475839951155]}},"rejectedSteps":0,"switches":0}');
insert into job values (5, '4b8126e7-e579-43e4-9395-1b2e9664122d', 'anonymous', 'lp', 'FINISHED', 1, 'be248cdc-e8dd-45ca-81fb-de203fc7ddee', 0, 0, null, null, null, 1797638719129177, 1797638719137156, 1797638719139633, 'OPTIMAL', null, '{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"interior-point","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":4,"solveSeconds":5.496370000000001E-4,"warnings":[],"variables":{"x":[20.000000000000004,39.99999999999999]},"duals":{"rows":[9.999999999999998,10.000000000000002]},"reducedCosts":{"x":[0.0,-3.552713678800501E-15]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]}}');
insert into job values (6, 'f984859e-03a1-4c3b-8a96-7f4096a7ed24', 'anonymous', 'probe', 'FAILED', 1, '5259f439-d64d-481f-bd0f-1b16b79fecc5', 0, 0, null, null, null, 1797638719259863, 1797638719265466, 1797638719269432, null, 'the problem is too large: the probe needs about 953674316 MiB, and a job may use 989 MiB', null);
insert into job values (7, 'f0c5af56-a662-4411-831d-12bec74f4031', 'anonymous', 'probe', 'RUNNING', 1, '7b4389eb-a0b5-4345-8d1e-485e40c48d04', 0, 0, null, null, null, 1797638719299265, 1797638719315504, null, null, null, null);
insert into job values (8, '1227fae5-503c-496a-8fc4-3e68405c6259', 'anonymous', 'qp', 'CANCELLED', 1, null, 0, 0, null, null, null, 1797638719589489, null, 1797638719640470, null, null, null);
insert into job values (9, '2b98f71c-f518-47c7-a9c1-0a939b9f2ced', 'anonymous', 'lp', 'QUEUED', 1, null, 0, 0, null, null, null, 1797638719710919, null, null, null, null, null);
insert into job_input values ('0e196796-a472-4cdd-8005-6f08d0e7343e', 'BODY', 'lp', cast('{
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
insert into job_input values ('aaf95ec3-e398-4d5d-a958-c37fc3e3a06f', 'BODY', 'nlp', cast('{
  "variables": {"x": {"lower": -5, "upper": 5}, "y": {"lower": -5, "upper": 5}},
  "minimize": "(x^2 + y - 11)^2 + (x + y^2 - 7)^2 + x/10",
  "options": {"starts": 16, "seed": 1}
}
' as blob));
insert into job_input values ('9b225dbf-1986-4851-a043-7eb36f637638', 'BODY', 'qp', cast('{
  "matrix": {
    "Q": {"shape": [3, 3], "rows": [0, 1, 2], "columns": [0, 1, 2], "values": [1, 2, 4]},
    "A": {"shape": [1, 3], "rows": [0, 0, 0], "columns": [0, 1, 2], "values": [1, 1, 1]},
    "rowLower": [7],
    "rowUpper": [7]
  }
}
' as blob));
insert into job_input values ('4dd83731-5ccb-4ccc-ade9-ab9412bf7ce0', 'BODY', 'simulation', cast('{
  "states": {"fish": {"next": "fish*exp(growth*(1 - fish/capacity)) - harvest", "initial": 200}},
  "parameters": {"growth": {"value": 0.6}},
  "controls": {"harvest": {"times": [0, 10], "values": [0, 120]}},
  "constants": {"capacity": 1000},
  "horizon": {"steps": 25},
  "sensitivities": ["growth"]
}
' as blob));
insert into job_input values ('4b8126e7-e579-43e4-9395-1b2e9664122d', 'BODY', 'lp', cast('{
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
insert into job_input values ('f984859e-03a1-4c3b-8a96-7f4096a7ed24', 'BODY', 'probe', cast('{"bytes": 1e15}' as blob));
insert into job_input values ('f0c5af56-a662-4411-831d-12bec74f4031', 'BODY', 'probe', cast('{"gate": "target/version-1-gate"}' as blob));
insert into job_input values ('1227fae5-503c-496a-8fc4-3e68405c6259', 'BODY', 'qp', cast('{
  "matrix": {
    "Q": {"shape": [3, 3], "rows": [0, 1, 2], "columns": [0, 1, 2], "values": [1, 2, 4]},
    "A": {"shape": [1, 3], "rows": [0, 0, 0], "columns": [0, 1, 2], "values": [1, 1, 1]},
    "rowLower": [7],
    "rowUpper": [7]
  }
}
' as blob));
insert into job_input values ('2b98f71c-f518-47c7-a9c1-0a939b9f2ced', 'BODY', 'lp', cast('{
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
insert into job_input values ('2b98f71c-f518-47c7-a9c1-0a939b9f2ced', 'OPTION', 'tolerance', cast('1e-7' as blob));
insert into job_input values ('2b98f71c-f518-47c7-a9c1-0a939b9f2ced', 'OPTION', 'warmStart', cast('4b8126e7-e579-43e4-9395-1b2e9664122d' as blob));
insert into job_input values ('2b98f71c-f518-47c7-a9c1-0a939b9f2ced', 'WARM_BODY', 'lp', cast('{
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
insert into job_input values ('2b98f71c-f518-47c7-a9c1-0a939b9f2ced', 'WARM_RESULT', 'lp', cast('{"status":"optimal","message":"a global optimum, checked on the problem as submitted","method":"interior-point","objective":2600.0,"residuals":{"primal":0.0,"dual":0.0,"gap":0.0},"iterations":4,"solveSeconds":5.496370000000001E-4,"warnings":[],"variables":{"x":[20.000000000000004,39.99999999999999]},"duals":{"rows":[9.999999999999998,10.000000000000002]},"reducedCosts":{"x":[0.0,-3.552713678800501E-15]},"activities":{"rows":[120.0,140.0]},"slacks":{"rows":[0.0,0.0]}}' as blob));
insert into job_history values ('0e196796-a472-4cdd-8005-6f08d0e7343e', 0, 4, cast('[{"iteration":0,"objective":0.0,"primal":0.7442871823616333,"dual":0.22761355558129487,"step":0.0,"seconds":0.07211268900000001,"details":{"gap":9000.782380453373}},{"iteration":1,"objective":1946.499234723161,"primal":1.5674130667131864E-13,"dual":0.03081968263161581,"step":0.8645990355856142,"seconds":0.07258497900000001,"details":{"gap":0.5333580512181687}},{"iteration":2,"objective":2550.1535590318454,"primal":2.5663743138339806E-13,"dual":1.2468335337659759E-8,"step":0.9126655374870071,"seconds":0.075657795,"details":{"gap":0.04455513509709881}},{"iteration":4,"objective":2599.999999711306,"primal":6.660089380992138E-16,"dual":3.763106841278688E-15,"step":0.9999988543938583,"seconds":0.075737337,"details":{"gap":2.5901271050167826E-10}}]' as blob));
insert into job_history values ('aaf95ec3-e398-4d5d-a958-c37fc3e3a06f', 0, 5, cast('[{"iteration":0,"objective":0.2999196186723545,"primal":0.0,"dual":3.318118800529943E-14,"step":0.0,"seconds":0.079251665,"details":{"iterationsOfStart":12.0}},{"iteration":1,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.13385249200000002,"details":{"iterationsOfStart":7.0}},{"iteration":2,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.13386472500000002,"details":{"iterationsOfStart":6.0}},{"iteration":4,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.13388023500000001,"details":{"iterationsOfStart":6.0}},{"iteration":8,"objective":-0.3779776461996841,"primal":0.0,"dual":7.920499136677594E-13,"step":0.0,"seconds":0.133906094,"details":{"iterationsOfStart":6.0}}]' as blob));
insert into job_history values ('aaf95ec3-e398-4d5d-a958-c37fc3e3a06f', 5, 6, cast('[{"iteration":15,"objective":-0.37797764619968416,"primal":0.0,"dual":1.0936518595494394E-13,"step":0.0,"seconds":0.133950529,"details":{"iterationsOfStart":6.0}}]' as blob));
insert into job_history values ('9b225dbf-1986-4851-a043-7eb36f637638', 0, 2, cast('[{"iteration":0,"objective":15.123456790104417,"primal":4.2417394206074447E-13,"dual":0.23764148541391641,"step":0.0,"seconds":2.7855100000000004E-4,"details":{"gap":0.0}},{"iteration":1,"objective":14.0,"primal":0.0,"dual":2.164826656686221E-15,"step":1.0,"seconds":3.9198600000000004E-4,"details":{"gap":0.0}}]' as blob));
insert into job_history values ('4b8126e7-e579-43e4-9395-1b2e9664122d', 0, 4, cast('[{"iteration":0,"objective":0.0,"primal":0.7442871823616333,"dual":0.22761355558129487,"step":0.0,"seconds":2.5827200000000004E-4,"details":{"gap":9000.782380453373}},{"iteration":1,"objective":1946.499234723161,"primal":1.5674130667131864E-13,"dual":0.03081968263161581,"step":0.8645990355856142,"seconds":3.0603300000000004E-4,"details":{"gap":0.5333580512181687}},{"iteration":2,"objective":2550.1535590318454,"primal":2.5663743138339806E-13,"dual":1.2468335337659759E-8,"step":0.9126655374870071,"seconds":3.40178E-4,"details":{"gap":0.04455513509709881}},{"iteration":4,"objective":2599.999999711306,"primal":6.660089380992138E-16,"dual":3.763106841278688E-15,"step":0.9999988543938583,"seconds":3.9719600000000005E-4,"details":{"gap":2.5901271050167826E-10}}]' as blob));
insert into job_history values ('f0c5af56-a662-4411-831d-12bec74f4031', 0, 1, cast('[{"iteration":0,"objective":1.0,"primal":0.0,"dual":null,"step":1.0,"seconds":2.6791E-5,"details":{"left":0.0}}]' as blob));
insert into job_task values ('solve', 'f0c5af56-a662-4411-831d-12bec74f4031', null, 1, 1, 'process-21207', null, null, null, 1797638719306, 2, null);
insert into job_task values ('solve', '2b98f71c-f518-47c7-a9c1-0a939b9f2ced', null, 1, 0, null, null, null, null, null, 1, null);
