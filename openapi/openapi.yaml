openapi: 3.1.0
info:
  title: Extremum
  description: "A self-hosted optimization service. Post a problem, and get a checked\
    \ result with its convergence history."
  version: "1"
servers:
- url: /
security:
- apiKey: []
- bearer: []
- {}
tags:
- name: least-squares
  description: "Fit a linear or nonlinear model to measurements, with the uncertainty\
    \ of its parameters."
- name: lp
  description: "A linear program, in formulas, as matrices, or as an MPS or LP file."
- name: nlp
  description: Find a local optimum of a nonlinear objective under nonlinear constraints.
- name: qp
  description: "A quadratic objective under linear constraints, in formulas, as matrices,\
    \ or as a QPS or LP file."
- name: simulation
  description: "Integrates differential, differential-algebraic or difference equations,\
    \ with sensitivities on request."
- name: jobs
  description: Jobs of any kind.
paths:
  /v1/jobs/least-squares:
    post:
      tags:
      - least-squares
      summary: Queue a job
      operationId: submitLeastSquares
      parameters:
      - name: wait
        in: query
        description: Seconds to wait for the job's end. Default 0.
        schema:
          type: number
        example: 10
      - name: method
        in: query
        description: "Default: auto, which takes qr for a linear fit, levenberg-marquardt\
          \ for a nonlinear one, gauss-newton with constraints, and epigraph for the\
          \ absolute and maximum losses."
        schema:
          type: string
          enum:
          - auto
          - qr
          - svd
          - recursive
          - gauss-newton
          - levenberg-marquardt
          - variable-projection
          - epigraph
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      - name: webhook
        in: query
        description: A URL to call when the job ends; the operator lists the allowed
          hosts.
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: A retry with the same key returns the same job.
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/LeastSquares"
      responses:
        "200":
          description: The job ended within `wait`.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LeastSquaresJob"
        "202":
          description: The job is stored and will be run.
          headers:
            Location:
              description: Where to read the job.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LeastSquaresJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/solve/least-squares:
    post:
      tags:
      - least-squares
      summary: Solve at once and store nothing
      operationId: solveLeastSquares
      parameters:
      - name: method
        in: query
        description: "Default: auto, which takes qr for a linear fit, levenberg-marquardt\
          \ for a nonlinear one, gauss-newton with constraints, and epigraph for the\
          \ absolute and maximum losses."
        schema:
          type: string
          enum:
          - auto
          - qr
          - svd
          - recursive
          - gauss-newton
          - levenberg-marquardt
          - variable-projection
          - epigraph
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/LeastSquares"
      responses:
        "200":
          description: The finished job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LeastSquaresJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/validate/least-squares:
    post:
      tags:
      - least-squares
      summary: Only check
      operationId: validateLeastSquares
      parameters:
      - name: method
        in: query
        description: "Default: auto, which takes qr for a linear fit, levenberg-marquardt\
          \ for a nonlinear one, gauss-newton with constraints, and epigraph for the\
          \ absolute and maximum losses."
        schema:
          type: string
          enum:
          - auto
          - qr
          - svd
          - recursive
          - gauss-newton
          - levenberg-marquardt
          - variable-projection
          - epigraph
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/LeastSquares"
      responses:
        "200":
          description: The request would be taken.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/lp:
    post:
      tags:
      - lp
      summary: Queue a job
      operationId: submitLp
      parameters:
      - name: wait
        in: query
        description: Seconds to wait for the job's end. Default 0.
        schema:
          type: number
        example: 10
      - name: method
        in: query
        description: "The method. Default: `auto`."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - dual-simplex
          - primal-simplex
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      - name: webhook
        in: query
        description: A URL to call when the job ends; the operator lists the allowed
          hosts.
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: A retry with the same key returns the same job.
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Lp"
      responses:
        "200":
          description: The job ended within `wait`.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LpJob"
        "202":
          description: The job is stored and will be run.
          headers:
            Location:
              description: Where to read the job.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LpJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/solve/lp:
    post:
      tags:
      - lp
      summary: Solve at once and store nothing
      operationId: solveLp
      parameters:
      - name: method
        in: query
        description: "The method. Default: `auto`."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - dual-simplex
          - primal-simplex
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Lp"
      responses:
        "200":
          description: The finished job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LpJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/validate/lp:
    post:
      tags:
      - lp
      summary: Only check
      operationId: validateLp
      parameters:
      - name: method
        in: query
        description: "The method. Default: `auto`."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - dual-simplex
          - primal-simplex
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Lp"
      responses:
        "200":
          description: The request would be taken.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/nlp:
    post:
      tags:
      - nlp
      summary: Queue a job
      operationId: submitNlp
      parameters:
      - name: wait
        in: query
        description: Seconds to wait for the job's end. Default 0.
        schema:
          type: number
        example: 10
      - name: method
        in: query
        description: "The method. Default: auto, which picks by the problem's structure."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - sqp
          - filter-sqp
          - augmented-lagrangian
          - penalty
          - l1-penalty
          - barrier
          - reduced-gradient
          - newton
          - trust-region
          - bfgs
          - dfp
          - l-bfgs
          - conjugate-gradient
          - gradient-descent
          - coordinate-search
          - nelder-mead
          - simulated-annealing
          - evolutionary
          - golden-section
          - interpolation
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      - name: webhook
        in: query
        description: A URL to call when the job ends; the operator lists the allowed
          hosts.
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: A retry with the same key returns the same job.
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Nlp"
      responses:
        "200":
          description: The job ended within `wait`.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NlpJob"
        "202":
          description: The job is stored and will be run.
          headers:
            Location:
              description: Where to read the job.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NlpJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/solve/nlp:
    post:
      tags:
      - nlp
      summary: Solve at once and store nothing
      operationId: solveNlp
      parameters:
      - name: method
        in: query
        description: "The method. Default: auto, which picks by the problem's structure."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - sqp
          - filter-sqp
          - augmented-lagrangian
          - penalty
          - l1-penalty
          - barrier
          - reduced-gradient
          - newton
          - trust-region
          - bfgs
          - dfp
          - l-bfgs
          - conjugate-gradient
          - gradient-descent
          - coordinate-search
          - nelder-mead
          - simulated-annealing
          - evolutionary
          - golden-section
          - interpolation
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Nlp"
      responses:
        "200":
          description: The finished job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NlpJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/validate/nlp:
    post:
      tags:
      - nlp
      summary: Only check
      operationId: validateNlp
      parameters:
      - name: method
        in: query
        description: "The method. Default: auto, which picks by the problem's structure."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - sqp
          - filter-sqp
          - augmented-lagrangian
          - penalty
          - l1-penalty
          - barrier
          - reduced-gradient
          - newton
          - trust-region
          - bfgs
          - dfp
          - l-bfgs
          - conjugate-gradient
          - gradient-descent
          - coordinate-search
          - nelder-mead
          - simulated-annealing
          - evolutionary
          - golden-section
          - interpolation
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Nlp"
      responses:
        "200":
          description: The request would be taken.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/qp:
    post:
      tags:
      - qp
      summary: Queue a job
      operationId: submitQp
      parameters:
      - name: wait
        in: query
        description: Seconds to wait for the job's end. Default 0.
        schema:
          type: number
        example: 10
      - name: method
        in: query
        description: "The method. Default: `auto`."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - active-set
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      - name: webhook
        in: query
        description: A URL to call when the job ends; the operator lists the allowed
          hosts.
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: A retry with the same key returns the same job.
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Qp"
      responses:
        "200":
          description: The job ended within `wait`.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QpJob"
        "202":
          description: The job is stored and will be run.
          headers:
            Location:
              description: Where to read the job.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QpJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/solve/qp:
    post:
      tags:
      - qp
      summary: Solve at once and store nothing
      operationId: solveQp
      parameters:
      - name: method
        in: query
        description: "The method. Default: `auto`."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - active-set
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Qp"
      responses:
        "200":
          description: The finished job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QpJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/validate/qp:
    post:
      tags:
      - qp
      summary: Only check
      operationId: validateQp
      parameters:
      - name: method
        in: query
        description: "The method. Default: `auto`."
        schema:
          type: string
          enum:
          - auto
          - interior-point
          - active-set
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Qp"
      responses:
        "200":
          description: The request would be taken.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/simulation:
    post:
      tags:
      - simulation
      summary: Queue a job
      operationId: submitSimulation
      parameters:
      - name: wait
        in: query
        description: Seconds to wait for the job's end. Default 0.
        schema:
          type: number
        example: 10
      - name: method
        in: query
        description: "The integrator. Default: auto, which begins with dormand-prince\
          \ and changes to radau if the model is stiff."
        schema:
          type: string
          enum:
          - auto
          - dormand-prince
          - radau
          - rk4
          - euler
          - recurrence
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      - name: webhook
        in: query
        description: A URL to call when the job ends; the operator lists the allowed
          hosts.
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: A retry with the same key returns the same job.
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Simulation"
      responses:
        "200":
          description: The job ended within `wait`.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SimulationJob"
        "202":
          description: The job is stored and will be run.
          headers:
            Location:
              description: Where to read the job.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SimulationJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/solve/simulation:
    post:
      tags:
      - simulation
      summary: Solve at once and store nothing
      operationId: solveSimulation
      parameters:
      - name: method
        in: query
        description: "The integrator. Default: auto, which begins with dormand-prince\
          \ and changes to radau if the model is stiff."
        schema:
          type: string
          enum:
          - auto
          - dormand-prince
          - radau
          - rk4
          - euler
          - recurrence
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Simulation"
      responses:
        "200":
          description: The finished job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SimulationJob"
        default:
          $ref: "#/components/responses/Error"
  /v1/validate/simulation:
    post:
      tags:
      - simulation
      summary: Only check
      operationId: validateSimulation
      parameters:
      - name: method
        in: query
        description: "The integrator. Default: auto, which begins with dormand-prince\
          \ and changes to radau if the model is stiff."
        schema:
          type: string
          enum:
          - auto
          - dormand-prince
          - radau
          - rk4
          - euler
          - recurrence
      - name: tolerance
        in: query
        description: "The accuracy asked for, relative to the problem's own scale.\
          \ Default 1e-8; fits go on to the limit of precision."
        schema:
          type: number
          format: double
      - name: maxIterations
        in: query
        description: "The most iterations. Default: the method's own cap."
        schema:
          type: integer
          format: int32
      - name: timeLimit
        in: query
        description: "Seconds after which the best point so far is returned. Default\
          \ and cap: the service's limit."
        schema:
          type: number
          format: double
      - name: seed
        in: query
        description: The seed of methods that draw random numbers. Default 0.
        schema:
          type: integer
          format: int64
      - name: warmStart
        in: query
        description: "The id of an earlier job whose result is the starting point.\
          \ Default: none."
        schema:
          type: string
      requestBody:
        $ref: "#/components/requestBodies/Simulation"
      responses:
        "200":
          description: The request would be taken.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs:
    get:
      tags:
      - jobs
      summary: "List your jobs, newest first"
      operationId: listJobs
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        schema:
          type: string
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
      - name: kind
        in: query
        description: Only jobs of this kind.
        schema:
          type: string
      - name: limit
        in: query
        description: "Jobs a page, at most 1000. Default 50."
        schema:
          type: integer
      - name: cursor
        in: query
        description: The `next` of the page before.
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobsPage"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/{id}:
    get:
      tags:
      - jobs
      summary: "Read a job, in any state"
      operationId: getJob
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        description: Seconds to wait for the job's end. Default 0.
        schema:
          type: number
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          $ref: "#/components/responses/Error"
    delete:
      tags:
      - jobs
      summary: "Remove a job, stopping it if it runs"
      operationId: deleteJob
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/{id}/cancel:
    post:
      tags:
      - jobs
      summary: "Stop a job, keeping the best point so far"
      operationId: cancelJob
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        description: Seconds to wait for a running job to stop. Default 5.
        schema:
          type: number
      responses:
        "200":
          description: The job has ended. One that had ended before is unchanged.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has been told to stop.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/{id}/events:
    get:
      tags:
      - jobs
      summary: Follow a job by server-sent events
      description: "`state` carries the job without its result, `iteration` a line\
        \ of the history, and the last event, `result`, the job with its result."
      operationId: followJob
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Last-Event-ID
        in: header
        description: The id of the last event seen; the stream goes on after it.
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "200":
          description: "The stream, which closes after `result`."
          content:
            text/event-stream:
              schema:
                type: string
        "204":
          description: The client has seen the last event.
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/{id}/history:
    get:
      tags:
      - jobs
      summary: "Read the convergence history, also while the job runs"
      operationId: getHistory
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: "JSON, or CSV with `Accept: text/csv`."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Lines"
            text/csv:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Error"
  /v1/jobs/{id}/request:
    get:
      tags:
      - jobs
      summary: "Read the problem as it was submitted, after gunzip"
      operationId: getRequest
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: part
        in: query
        description: "A file part of a multipart request. Default: the problem."
        schema:
          type: string
      responses:
        "200":
          description: The JSON or the file.
          content:
            application/json:
              schema:
                type: object
            application/octet-stream:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Error"
  /v1/methods:
    get:
      tags:
      - jobs
      summary: "List each kind's methods, options and limits"
      operationId: listMethods
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Catalogue"
        default:
          $ref: "#/components/responses/Error"
components:
  schemas:
    AlgebraicVariable:
      type: object
      properties:
        equation:
          $ref: "#/components/schemas/Elements"
          description: '''lhs == rhs''. All the equations together must determine
            all the algebraics (index 1).'
        guess:
          $ref: "#/components/schemas/Elements"
          description: "Where the search for it begins, which chooses among several\
            \ solutions. Default: 0."
        lower:
          $ref: "#/components/schemas/Numbers"
          description: "Lower bound along the whole path. Default: none."
        upper:
          $ref: "#/components/schemas/Numbers"
          description: "Upper bound along the whole path. Default: none."
        size:
          $ref: "#/components/schemas/Numbers"
          description: "A length, or [rows, columns]. Default: a single number."
      required:
      - equation
    Catalogue:
      type: object
      properties:
        kinds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Kind"
          description: By name.
        limits:
          $ref: "#/components/schemas/Quotas"
          description: The limits on time and queueing that hold for you.
      required:
      - kinds
      - limits
    Constraints:
      anyOf:
      - type: object
      - type: array
        items:
          type: string
    Control:
      type: object
      properties:
        lower:
          $ref: "#/components/schemas/Numbers"
          description: "Lower bound. Default: none."
        upper:
          $ref: "#/components/schemas/Numbers"
          description: "Upper bound. Default: none."
        guess:
          $ref: "#/components/schemas/Elements"
          description: "Where an optimization begins: a number or an expression in\
            \ t. Default: chosen by the method."
        value:
          $ref: "#/components/schemas/Formula"
          description: "Makes it a known input: a number or an expression in t; for\
            \ an array, a family."
        times:
          type: array
          description: "With 'values', makes it a known input that changes at these\
            \ ascending times."
          items:
            type: number
            format: double
        values:
          $ref: "#/components/schemas/Numbers"
          description: "The value held from each time to the next, the last to the\
            \ end; for an array, a row for each time."
        size:
          $ref: "#/components/schemas/Numbers"
          description: "A length, or [rows, columns]. Default: a single number."
    Coordinates:
      type: object
      description: "A sparse matrix: entry k is `values[k]` in row `rows[k]` and column\
        \ `columns[k]`. Repeats add up."
      properties:
        shape:
          type: array
          description: The numbers of rows and of columns.
          items:
            type: integer
            format: int32
        rows:
          type: array
          description: "Each entry's row, counted from 0."
          items:
            type: integer
            format: int32
        columns:
          type: array
          description: "Each entry's column, counted from 0."
          items:
            type: integer
            format: int32
        values:
          type: array
          description: Each entry's value.
          items:
            type: number
            format: double
      required:
      - columns
      - rows
      - shape
      - values
    DataFormat:
      type: object
      description: "How to read the table, where detection fails or the file is ambiguous."
      properties:
        separator:
          type: string
          description: "The one character between cells; a space stands for any run\
            \ of blanks. Default: detected."
        decimal:
          type: string
          description: "The decimal mark. Default: detected."
          enum:
          - point
          - comma
        headerRow:
          type: integer
          format: int32
          description: "The header's line or row, counted from 1. Default: detected."
        sheet:
          type: string
          description: "The sheet of an xlsx workbook. Default: the first visible\
            \ one that holds numbers."
    Elements:
      anyOf:
      - type: number
        format: double
      - type: string
      - type: array
        items:
          $ref: "#/components/schemas/Formula"
    ErrorBody:
      type: object
      properties:
        type:
          type: string
          description: "Always `about:blank`: the status says what kind of error this\
            \ is."
        title:
          type: string
          description: The status in words.
        status:
          type: integer
          format: int32
          description: The HTTP status.
        detail:
          type: string
          description: What went wrong.
        errors:
          type: array
          description: "Each fault of the request: a `message`, with a JSON `pointer`\
            \ or the `line` of a file."
          items:
            $ref: "#/components/schemas/Fault"
      required:
      - detail
      - status
      - title
      - type
    Fault:
      type: object
      properties:
        pointer:
          type: string
        line:
          type: integer
          format: int32
        message:
          type: string
      required:
      - message
    Formula:
      type:
      - number
      - string
      description: A number or an expression.
    FormulaList:
      anyOf:
      - $ref: "#/components/schemas/Formula"
      - type: array
        items:
          $ref: "#/components/schemas/Formula"
    HistoryLine:
      type: object
      properties:
        iteration:
          type: integer
          format: int32
          description: 0 is the starting point.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        primal:
          type: number
          format: double
          description: The violation of the constraints.
        dual:
          type: number
          format: double
          description: The violation of stationarity.
        step:
          type: number
          format: double
          description: The length of the step that led here.
        seconds:
          type: number
          format: double
          description: Since the solve began.
        details:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
          description: "The method's own quantities, such as a barrier parameter."
      required:
      - dual
      - iteration
      - objective
      - primal
      - seconds
      - step
    Horizon:
      type: object
      properties:
        start:
          $ref: "#/components/schemas/Formula"
          description: "When it begins: a number or an expression in constants. Default:\
            \ 0."
        end:
          $ref: "#/components/schemas/HorizonEnd"
          description: "When it ends: a number, an expression in constants, or bounds\
            \ and a start where it is free."
        steps:
          $ref: "#/components/schemas/Formula"
          description: "In discrete time, the number of steps."
    HorizonEnd:
      anyOf:
      - type: number
        format: double
      - type: string
      - $ref: "#/components/schemas/HorizonFreeEnd"
    HorizonFreeEnd:
      type: object
      properties:
        lower:
          $ref: "#/components/schemas/Numbers"
          description: "The earliest end. Default: the horizon's start."
        upper:
          $ref: "#/components/schemas/Numbers"
          description: "The latest end. Default: none."
        start:
          type: number
          format: double
          description: "Where the search begins, moved into the bounds. Default: midway\
            \ between them, or 1 after the earliest."
        value:
          type: number
          format: double
          description: Another word for `start`.
    Job:
      type: object
      properties:
        id:
          type: string
          description: The job's identifier.
        kind:
          type: string
          description: The kind of problem.
        state:
          type: string
          description: Where the job stands. `failed` means that the service could
            produce no result.
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
        status:
          type: string
          description: "The result's status, once there is a result."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        submittedAt:
          type: string
          format: date-time
          description: When the job was taken.
        startedAt:
          type: string
          format: date-time
          description: When its latest run began.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        error:
          type: string
          description: Why the job failed.
        result:
          $ref: "#/components/schemas/ResultBody"
          description: The result; each kind adds its own fields. Absent in lists.
        history:
          type: array
          description: The convergence history so far. Absent in lists.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - id
      - kind
      - state
      - submittedAt
    JobsPage:
      type: object
      properties:
        jobs:
          type: array
          description: "Newest first, without results."
          items:
            $ref: "#/components/schemas/Job"
        next:
          type: string
          description: "The cursor of the next page, or null on the last."
      required:
      - jobs
    Kind:
      type: object
      properties:
        summary:
          type: string
          description: What the kind solves.
        methods:
          type: array
          description: The values of `options.method`.
          items:
            type: string
        options:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Option"
          description: By name.
        fileFormats:
          type: array
          description: The model files that it reads in place of JSON.
          items:
            type: string
        fileParts:
          type: array
          description: The file parts that a multipart request may hold.
          items:
            type: string
        limits:
          $ref: "#/components/schemas/Limits"
          description: The largest problem that is taken.
      required:
      - fileFormats
      - fileParts
      - limits
      - methods
      - options
      - summary
    LeastSquaresJob:
      type: object
      properties:
        id:
          type: string
          description: The job's identifier.
        kind:
          type: string
          description: The kind of problem.
        state:
          type: string
          description: Where the job stands. `failed` means that the service could
            produce no result.
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
        status:
          type: string
          description: "The result's status, once there is a result."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        submittedAt:
          type: string
          format: date-time
          description: When the job was taken.
        startedAt:
          type: string
          format: date-time
          description: When its latest run began.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        error:
          type: string
          description: Why the job failed.
        result:
          $ref: "#/components/schemas/LeastSquaresResult"
          description: "The result, once the job has one."
        history:
          type: array
          description: The convergence history so far. Absent in lists.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - id
      - kind
      - state
      - submittedAt
    LeastSquaresOptions:
      type: object
      properties:
        method:
          type: string
          description: "Default: auto, which takes qr for a linear fit, levenberg-marquardt\
            \ for a nonlinear one, gauss-newton with constraints, and epigraph for\
            \ the absolute and maximum losses."
          enum:
          - auto
          - qr
          - svd
          - recursive
          - gauss-newton
          - levenberg-marquardt
          - variable-projection
          - epigraph
        forgetting:
          type: number
          format: double
          description: "For recursive: λ above 0 and at most 1; row i of m weighs\
            \ λ^(m−i). Default: 1."
        window:
          type: integer
          format: int32
          description: "For recursive: how many of the latest rows count. Default:\
            \ all."
        starts:
          type: integer
          format: int32
          description: "How many starting points to try, the given one first; at most\
            \ 10000. Default: 1."
        includeFitted:
          type: boolean
          description: "Whether the result has fitted values and residuals for every\
            \ row. Default: true."
        tolerance:
          type: number
          format: double
          description: "The accuracy asked for, relative to the problem's own scale.\
            \ Default 1e-8; fits go on to the limit of precision."
        maxIterations:
          type: integer
          format: int32
          description: "The most iterations. Default: the method's own cap."
        timeLimit:
          type: number
          format: double
          description: "Seconds after which the best point so far is returned. Default\
            \ and cap: the service's limit."
        seed:
          type: integer
          format: int64
          description: The seed of methods that draw random numbers. Default 0.
        warmStart:
          type: string
          description: "The id of an earlier job whose result is the starting point.\
            \ Default: none."
    LeastSquaresRequest:
      type: object
      properties:
        parameters:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Variable"
          description: The unknowns by name; each is free unless bounded. With 'matrix'
            the default is one array x.
        constants:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "Numbers, arrays and matrices by name, for use in formulas.\
            \ Default: none."
        definitions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Formula"
          description: "Expressions by name, in any order and without cycles; one\
            \ that ends in ranges is an array. Default: none."
        data:
          $ref: "#/components/schemas/TableData"
          description: "The measurements; or send them as the file part 'data'. Default:\
            \ none."
        columns:
          type: object
          additionalProperties:
            type: string
          description: "Headers by the names that formulas use for them, such as {\"\
            t\": \"Time (s)\"}. Default: the headers are the names."
        dataFormat:
          $ref: "#/components/schemas/DataFormat"
          description: "How to read the table. Default: detected."
        fit:
          $ref: "#/components/schemas/FormulaList"
          description: "'observed ~ model' over the table's rows, or several that\
            \ share parameters. lag(y, k) is y from k rows before."
        residuals:
          $ref: "#/components/schemas/FormulaList"
          description: "Expressions to bring near zero, in place of 'fit'; a family\
            \ ends in 'for i in 0..n-1'."
        matrix:
          $ref: "#/components/schemas/LeastSquaresRequestLinearSystem"
          description: "The residuals Ax − b, in place of 'fit'."
        sigma:
          $ref: "#/components/schemas/FormulaList"
          description: "Standard deviations: a number or an expression for all, one\
            \ for each formula, or a number for each row. Default: equal and estimated\
            \ from the residuals."
        measurementCovariance:
          $ref: "#/components/schemas/Matrix"
          description: "The covariance matrix of the measurements, in place of 'sigma'.\
            \ Default: none."
        constraints:
          $ref: "#/components/schemas/Constraints"
          description: "'lhs <= rhs', '>=', '==' or 'a <= e <= b', by name or as an\
            \ array; a family ends in 'for i in 0..n-1'. Default: none."
        loss:
          type: string
          description: "How residuals add up to the objective. Default: squared."
          enum:
          - squared
          - huber
          - soft-l1
          - cauchy
          - absolute
          - maximum
        lossScale:
          type: number
          format: double
          description: "The weighted residual at which huber, soft-l1 and cauchy turn\
            \ from a square. Default: 1."
        confidence:
          type: number
          format: double
          description: "The level of all intervals and bands, between 0 and 1. Default:\
            \ 0.95."
        predict:
          $ref: "#/components/schemas/TableData"
          description: "A table of points at which to predict, with the columns that\
            \ the model uses. Default: none."
        profile:
          type: array
          description: "The parameters that get profile-likelihood intervals. Default:\
            \ none."
          items:
            type: string
        options:
          $ref: "#/components/schemas/LeastSquaresOptions"
          description: "How to solve. Each may also be a query parameter, which wins."
    LeastSquaresRequestLinearSystem:
      type: object
      properties:
        A:
          $ref: "#/components/schemas/Matrix"
          description: "A row for each measurement, a column for each parameter."
        b:
          $ref: "#/components/schemas/Numbers"
          description: The measurements; null is a missing one.
      required:
      - A
      - b
    LeastSquaresResult:
      type: object
      properties:
        status:
          type: string
          description: How the solve ended. `optimal` is given only after an independent
            check.
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        message:
          type: string
          description: The ending in words.
        method:
          type: string
          description: The method that ran.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        residuals:
          $ref: "#/components/schemas/Residuals"
          description: "How far the point is from feasible (`primal`), stationary\
            \ (`dual`) and complementary (`gap`), relative to the problem's scale."
        iterations:
          type: integer
          format: int32
          description: The number of iterations.
        solveSeconds:
          type: number
          format: double
          description: Wall time from the parsed problem to the checked result.
        warnings:
          type: array
          description: Doubts about the request or the result.
          items:
            type: string
        parameters:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: The fitted parameters by name.
        residualSumOfSquares:
          type: number
          format: double
          description: "Σ (residual / sigma)², whatever the loss."
        standardErrors:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: By name; null for a parameter that is unidentifiable or at
            a bound.
        confidenceIntervals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "By name, [low, high] at the level of 'confidence'."
        covariance:
          type: array
          description: "Of the parameters, in declared order."
          items:
            type: array
            items:
              type: number
              format: double
        correlation:
          type: array
          description: "Of the parameters, in declared order."
          items:
            type: array
            items:
              type: number
              format: double
        degreesOfFreedom:
          type: integer
          format: int32
          description: Measurements less rank.
        rank:
          type: integer
          format: int32
          description: The number of directions that the data see and the active bounds
            and constraints leave free.
        unidentifiable:
          type: array
          description: Every parameter that takes part in a direction that the data
            cannot see.
          items:
            type: string
        atBound:
          type: array
          description: The parameters that a bound holds; the others' errors take
            them as fixed.
          items:
            type: string
        aic:
          type: number
          format: double
          description: "Akaike's information criterion, for the squared loss."
        bic:
          type: number
          format: double
          description: "The Bayesian information criterion, for the squared loss."
        rSquared:
          type: number
          format: double
          description: The share of the weighted spread about the mean that the model
            explains.
        duals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "By constraint, the objective's rate of change with its right-hand\
            \ side."
        profileIntervals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "By name, [low, high] for the parameters in 'profile'; null\
            \ for an end that is open or was not found."
        predictions:
          $ref: "#/components/schemas/Predictions"
          description: The model at the points of 'predict'.
        estimates:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For recursive: by name, the estimate after each row; null\
            \ until the rows determine it."
        fitted:
          $ref: "#/components/schemas/Numbers"
          description: The model's value in each row; null where an input is missing.
        fitResiduals:
          $ref: "#/components/schemas/Numbers"
          description: "Observed less fitted, or the value of each of 'residuals',\
            \ not weighted; null for a skipped row."
      required:
      - iterations
      - message
      - method
      - parameters
      - solveSeconds
      - status
      - warnings
    Limits:
      type: object
      properties:
        bodyBytes:
          type: integer
          format: int32
          description: "Bytes of a request, all parts together, after gunzip."
        variables:
          type: integer
          format: int32
          description: Scalar unknowns.
        constraints:
          type: integer
          format: int32
          description: Scalar constraints or residuals.
        entries:
          type: integer
          format: int32
          description: "Stored entries of a matrix, or cells of a table or grid."
        terms:
          type: integer
          format: int32
          description: "Terms of all expressions, with sums and families written out."
        memoryBytes:
          type: integer
          format: int64
          description: Bytes of memory for one solve.
      required:
      - bodyBytes
      - constraints
      - entries
      - memoryBytes
      - terms
      - variables
    Lines:
      type: object
      properties:
        history:
          type: array
          description: One line an iteration; thinned in a long run.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - history
    LpJob:
      type: object
      properties:
        id:
          type: string
          description: The job's identifier.
        kind:
          type: string
          description: The kind of problem.
        state:
          type: string
          description: Where the job stands. `failed` means that the service could
            produce no result.
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
        status:
          type: string
          description: "The result's status, once there is a result."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        submittedAt:
          type: string
          format: date-time
          description: When the job was taken.
        startedAt:
          type: string
          format: date-time
          description: When its latest run began.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        error:
          type: string
          description: Why the job failed.
        result:
          $ref: "#/components/schemas/LpResult"
          description: "The result, once the job has one."
        history:
          type: array
          description: The convergence history so far. Absent in lists.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - id
      - kind
      - state
      - submittedAt
    LpOptions:
      type: object
      properties:
        method:
          type: string
          description: "The method. Default: `auto`."
          enum:
          - auto
          - interior-point
          - dual-simplex
          - primal-simplex
        crossover:
          type: boolean
          description: "Whether the interior-point method goes on to a vertex and\
            \ its basis. Default: true."
        gap:
          type: number
          format: double
          description: "With integer variables: stop once no point can be better than\
            \ the best found by more than this share of its objective. Default: `tolerance`."
        conflict:
          type: boolean
          description: "If the problem is infeasible, name an irreducible set of constraints\
            \ and bounds that conflict. Default: false."
        relaxation:
          type: boolean
          description: "If the problem is infeasible, find the least sum of moves\
            \ of its limits that mends it. Default: false, unless `relaxationWeights`\
            \ is given."
        relaxationWeights:
          $ref: "#/components/schemas/RelaxationWeights"
          description: "The prices for `relaxation`. Default: 1 for each constraint,\
            \ and bounds stay."
        ranging:
          type: boolean
          description: "Report how far each cost and right-hand side can move before\
            \ the basis changes. Default: false."
        parametric:
          $ref: "#/components/schemas/Sweep"
          description: "Trace the optimum as right-hand sides or costs move. Default:\
            \ none."
        tolerance:
          type: number
          format: double
          description: "The accuracy asked for, relative to the problem's own scale.\
            \ Default 1e-8; fits go on to the limit of precision."
        maxIterations:
          type: integer
          format: int32
          description: "The most iterations. Default: the method's own cap."
        timeLimit:
          type: number
          format: double
          description: "Seconds after which the best point so far is returned. Default\
            \ and cap: the service's limit."
        seed:
          type: integer
          format: int64
          description: The seed of methods that draw random numbers. Default 0.
        warmStart:
          type: string
          description: "The id of an earlier job whose result is the starting point.\
            \ Default: none."
    LpRequest:
      type: object
      properties:
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Variable"
          description: The unknowns by name; each is free unless bounded.
        constants:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "Numbers, arrays and matrices by name, for use in formulas.\
            \ Default: none."
        definitions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Formula"
          description: "Expressions by name, in any order and without cycles; one\
            \ that ends in ranges is an array. Default: none."
        minimize:
          $ref: "#/components/schemas/Formula"
          description: "The expression to make small. With neither this nor 'maximize',\
            \ any feasible point is sought."
        maximize:
          $ref: "#/components/schemas/Formula"
          description: "The expression to make large, in place of 'minimize'."
        constraints:
          $ref: "#/components/schemas/Constraints"
          description: "'lhs <= rhs', '>=', '==' or 'a <= e <= b', by name or as an\
            \ array; a family ends in 'for i in 0..n-1'. Default: none."
        matrix:
          $ref: "#/components/schemas/MatrixForm"
          description: "The whole problem as arrays, in place of all the other fields."
        options:
          $ref: "#/components/schemas/LpOptions"
          description: "How to solve. Each may also be a query parameter, which wins."
    LpResult:
      type: object
      properties:
        status:
          type: string
          description: How the solve ended. `optimal` is given only after an independent
            check.
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        message:
          type: string
          description: The ending in words.
        method:
          type: string
          description: The method that ran.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        residuals:
          $ref: "#/components/schemas/Residuals"
          description: "How far the point is from feasible (`primal`), stationary\
            \ (`dual`) and complementary (`gap`), relative to the problem's scale."
        iterations:
          type: integer
          format: int32
          description: The number of iterations.
        solveSeconds:
          type: number
          format: double
          description: Wall time from the parsed problem to the checked result.
        warnings:
          type: array
          description: Doubts about the request or the result.
          items:
            type: string
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: The point by name; `x` for the matrix form. Absent if no integer
            point was found.
        duals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the objective's rate of change as its\
            \ right-hand side rises; `rows` for the matrix form. With integer variables,\
            \ for those fixed as they are. Absent if infeasible or unbounded."
        reducedCosts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each variable, the objective's rate of change as its active\
            \ bound rises. Absent if infeasible or unbounded."
        activities:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the sum of its terms in the variables,\
            \ without constants. Absent without a point."
        slacks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the distance to its nearer limit: negative\
            \ if it is violated, null if it has no limit. Absent without a point."
        certificate:
          $ref: "#/components/schemas/NamedCertificate"
          description: The proof that comes with `infeasible` and `unbounded`.
        bound:
          type: number
          format: double
          description: "With integer variables: no point has a better objective than\
            \ this. Absent if none is proven."
        gap:
          type: number
          format: double
          description: "With integer variables: the distance from `objective` to `bound`,\
            \ as a share of the objective."
        basis:
          $ref: "#/components/schemas/NamedBasis"
          description: For a continuous linear program that ended at a vertex.
        ranging:
          $ref: "#/components/schemas/NamedRanging"
          description: "With `options.ranging`, if optimal."
        conflict:
          $ref: "#/components/schemas/NamedConflict"
          description: "With `options.conflict`, if infeasible."
        relaxation:
          $ref: "#/components/schemas/NamedRelaxation"
          description: "With `options.relaxation`, if infeasible."
        parametric:
          $ref: "#/components/schemas/NamedCurve"
          description: With `options.parametric`.
      required:
      - iterations
      - message
      - method
      - solveSeconds
      - status
      - warnings
    Matrix:
      anyOf:
      - type: array
        items:
          type: array
          items:
            type: number
            format: double
      - $ref: "#/components/schemas/Coordinates"
      description: "An array of rows of one length, or a sparse matrix."
    MatrixForm:
      type: object
      description: "½xᵀQx + cᵀx + offset, subject to rowLower ≤ Ax ≤ rowUpper and\
        \ lower ≤ x ≤ upper."
      properties:
        c:
          type: array
          description: "The linear costs. Default: zeros."
          items:
            type: number
            format: double
        Q:
          $ref: "#/components/schemas/Matrix"
          description: "The whole symmetric matrix, not a triangle; for `qp`. Default:\
            \ zeros."
        offset:
          type: number
          format: double
          description: "The objective's constant. Default: 0."
        sense:
          type: string
          description: "Default: `minimize`."
          enum:
          - minimize
          - maximize
        A:
          $ref: "#/components/schemas/Matrix"
          description: "The constraints' coefficients. Default: no rows."
        rowLower:
          $ref: "#/components/schemas/Numbers"
          description: "Lower limits of Ax: an array, or one number for all. Default:\
            \ none."
        rowUpper:
          $ref: "#/components/schemas/Numbers"
          description: "Upper limits of Ax: an array, or one number for all. Default:\
            \ none."
        lower:
          $ref: "#/components/schemas/Numbers"
          description: "Lower bounds of x: an array, or one number for all. Default:\
            \ none."
        upper:
          $ref: "#/components/schemas/Numbers"
          description: "Upper bounds of x: an array, or one number for all. Default:\
            \ none."
        integer:
          type: array
          description: "For each variable, whether it must be a whole number. Default:\
            \ none must."
          items:
            type: boolean
    NamedBasis:
      type: object
      description: "The simplex basis, by the names of single variables and constraints.\
        \ `options.warmStart` starts from it."
      properties:
        basic:
          type: array
          description: The basic variables.
          items:
            type: string
        atUpper:
          type: array
          description: "The variables on their upper bounds. All others are on their\
            \ lower bounds, or 0 if free."
          items:
            type: string
        constraintsAtLower:
          type: array
          description: The constraints held at their lower limits.
          items:
            type: string
        constraintsAtUpper:
          type: array
          description: The constraints held at their upper limits. Those in neither
            list are basic.
          items:
            type: string
      required:
      - atUpper
      - basic
      - constraintsAtLower
      - constraintsAtUpper
    NamedCertificate:
      type: object
      description: "A proof, to be verified from the request alone, that there is\
        \ no optimum."
      properties:
        type:
          type: string
          description: Which proof this is.
          enum:
          - farkas
          - ray
          - crossed-bounds
        constraints:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For `farkas`: a weight for each constraint, positive on its\
            \ lower limit and negative on its upper. With `bounds`, the weighted terms\
            \ cancel while the weighted limits sum to more than 0."
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For `farkas`: the same for each variable's bounds."
        direction:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For `ray`: moving along it from `variables` stays feasible\
            \ and improves the objective without end."
        variable:
          type: string
          description: "For `crossed-bounds`: the variable whose lower bound lies\
            \ above its upper."
        constraint:
          type: string
          description: "For `crossed-bounds`: the constraint whose lower limit lies\
            \ above its upper."
      required:
      - type
    NamedConflict:
      type: object
      description: Limits that no point can meet together. There may be other such
        sets.
      properties:
        members:
          type: array
          description: "The limits, constraints first."
          items:
            $ref: "#/components/schemas/NamedLimit"
        irreducible:
          type: boolean
          description: Whether it is shown that without any one member the rest can
            be met. False if a limit ended the search first.
      required:
      - irreducible
      - members
    NamedCurve:
      type: object
      description: The optimal objective as a piecewise linear function of t.
      properties:
        breakpoints:
          type: array
          description: "In ascending order: where the slope changes, and the two ends\
            \ of the interval that has an optimum."
          items:
            $ref: "#/components/schemas/NamedCurveBreakpoint"
        outside:
          type: string
          description: "`infeasible` or `unbounded`: what holds in the rest of the\
            \ interval asked for. Absent if there is no rest."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        complete:
          type: boolean
          description: False if a limit or a numerical failure ended the curve early.
      required:
      - breakpoints
      - complete
    NamedCurveBreakpoint:
      type: object
      description: A corner or an end of the curve.
      properties:
        t:
          type: number
          format: double
          description: The parameter.
        objective:
          type: number
          format: double
          description: The optimal objective.
        slope:
          type: number
          format: double
          description: The objective's slope up to the next breakpoint; null at the
            last.
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "An optimal point. Where costs move it stays optimal up to\
            \ the next breakpoint; where sides move, interpolate linearly."
      required:
      - objective
      - slope
      - t
      - variables
    NamedLimit:
      type: object
      description: "One limit of a constraint, or one bound of a variable."
      properties:
        constraint:
          type: string
          description: "The constraint, such as `demand[2]`. Absent for a bound."
        variable:
          type: string
          description: "The variable, such as `x[3]`. Absent for a constraint."
        side:
          type: string
          description: Which of its two limits.
          enum:
          - lower
          - upper
        limit:
          type: number
          format: double
          description: "The limit in the request; for a constraint, measured as `activities`\
            \ is."
        relaxedTo:
          type: number
          format: double
          description: "In a relaxation: what the limit must become."
      required:
      - limit
      - side
    NamedRanging:
      type: object
      description: "The values that each datum can take, alone, while the optimal\
        \ basis stays optimal."
      properties:
        costs:
          $ref: "#/components/schemas/NamedRangingRanges"
          description: "For each variable's cost. Within its range, `variables` stays\
            \ optimal."
        constraints:
          $ref: "#/components/schemas/NamedRangingRanges"
          description: "For each constraint's binding or nearer limit, measured as\
            \ `activities` is. Within its range, `duals` holds."
      required:
      - constraints
      - costs
    NamedRangingRanges:
      type: object
      description: "The two ends of ranges, shaped as in the request."
      properties:
        from:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: The least values; null where there is none.
        to:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: The greatest values; null where there is none.
      required:
      - from
      - to
    NamedRelaxation:
      type: object
      description: Moves of limits after which the problem is feasible.
      properties:
        moves:
          type: array
          description: "The limits that move, each with `relaxedTo`."
          items:
            $ref: "#/components/schemas/NamedLimit"
        total:
          type: number
          format: double
          description: "The sum of the moves, each times its weight."
        smallest:
          type: boolean
          description: Whether it is shown that no smaller total will do.
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: A point that meets the moved limits. It does not optimize the
            objective.
      required:
      - moves
      - smallest
      - total
      - variables
    NlpJob:
      type: object
      properties:
        id:
          type: string
          description: The job's identifier.
        kind:
          type: string
          description: The kind of problem.
        state:
          type: string
          description: Where the job stands. `failed` means that the service could
            produce no result.
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
        status:
          type: string
          description: "The result's status, once there is a result."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        submittedAt:
          type: string
          format: date-time
          description: When the job was taken.
        startedAt:
          type: string
          format: date-time
          description: When its latest run began.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        error:
          type: string
          description: Why the job failed.
        result:
          $ref: "#/components/schemas/NlpResult"
          description: "The result, once the job has one."
        history:
          type: array
          description: The convergence history so far. Absent in lists.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - id
      - kind
      - state
      - submittedAt
    NlpOptions:
      type: object
      properties:
        method:
          type: string
          description: "The method. Default: auto, which picks by the problem's structure."
          enum:
          - auto
          - interior-point
          - sqp
          - filter-sqp
          - augmented-lagrangian
          - penalty
          - l1-penalty
          - barrier
          - reduced-gradient
          - newton
          - trust-region
          - bfgs
          - dfp
          - l-bfgs
          - conjugate-gradient
          - gradient-descent
          - coordinate-search
          - nelder-mead
          - simulated-annealing
          - evolutionary
          - golden-section
          - interpolation
        starts:
          type: integer
          format: int32
          description: "How many starting points to try, from 1 to 1000: the given\
            \ one, and others drawn by the seed. Default 1."
        quasiNewton:
          type: boolean
          description: Whether to approximate second derivatives from gradients. Default
            false.
        lineSearch:
          type: string
          description: "The line search of newton, bfgs, dfp, l-bfgs, conjugate-gradient\
            \ and gradient-descent. Default wolfe."
          enum:
          - exact
          - armijo
          - wolfe
        conjugacy:
          type: string
          description: The formula of conjugate-gradient. Default polak-ribiere.
          enum:
          - fletcher-reeves
          - polak-ribiere
        restart:
          type: integer
          format: int32
          description: "After how many steps conjugate-gradient starts again from\
            \ the gradient. Default: six times the number of variables."
        memory:
          type: integer
          format: int32
          description: "How many steps l-bfgs remembers, from 1 to 1000. Default 10."
        inexact:
          type: boolean
          description: Whether newton solves for its steps by truncated conjugate
            gradients. Default false.
        interpolant:
          type: string
          description: The polynomial of interpolation; quadratic needs no derivative.
            Default cubic.
          enum:
          - quadratic
          - cubic
        penalty:
          type: number
          format: double
          description: "The first penalty of penalty, l1-penalty and augmented-lagrangian,\
            \ from 1e-10 to 1e10. Default: from the problem's values at the start."
        barrier:
          type: number
          format: double
          description: "The first parameter of the method barrier, from 1e-10 to 1e10.\
            \ Default 0.1."
        radius:
          type: number
          format: double
          description: "The first trust-region radius, the first step of a direct\
            \ or one-variable search, or how far a random search reaches where a bound\
            \ is absent; from 1e-10 to 1e10. Default: each method's own."
        population:
          type: integer
          format: int32
          description: "The size of the population of evolutionary, from 4 to 10000.\
            \ Default: 30 plus 5 for each variable, at most 200."
        polish:
          type: boolean
          description: Whether sqp finishes a run of simulated-annealing or evolutionary.
            Default false.
        secondOrder:
          type: boolean
          description: Whether to add the second-order test at the answer to the result.
            Default false.
        tolerance:
          type: number
          format: double
          description: "The accuracy asked for, relative to the problem's own scale.\
            \ Default 1e-8; fits go on to the limit of precision."
        maxIterations:
          type: integer
          format: int32
          description: "The most iterations. Default: the method's own cap."
        timeLimit:
          type: number
          format: double
          description: "Seconds after which the best point so far is returned. Default\
            \ and cap: the service's limit."
        seed:
          type: integer
          format: int64
          description: The seed of methods that draw random numbers. Default 0.
        warmStart:
          type: string
          description: "The id of an earlier job whose result is the starting point.\
            \ Default: none."
    NlpRequest:
      type: object
      properties:
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Variable"
          description: The unknowns by name; each is free unless bounded.
        constants:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "Numbers, arrays and matrices by name, for use in formulas.\
            \ Default: none."
        definitions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Formula"
          description: "Expressions by name, in any order and without cycles; one\
            \ that ends in ranges is an array. Default: none."
        minimize:
          $ref: "#/components/schemas/Formula"
          description: "The expression to make small. With neither this nor 'maximize',\
            \ any feasible point is sought."
        maximize:
          $ref: "#/components/schemas/Formula"
          description: "The expression to make large, in place of 'minimize'."
        constraints:
          $ref: "#/components/schemas/Constraints"
          description: "'lhs <= rhs', '>=', '==' or 'a <= e <= b', by name or as an\
            \ array; a family ends in 'for i in 0..n-1'. Default: none."
        options:
          $ref: "#/components/schemas/NlpOptions"
          description: "How to solve. Each may also be a query parameter, which wins."
      required:
      - variables
    NlpResult:
      type: object
      properties:
        status:
          type: string
          description: How the solve ended. `optimal` is given only after an independent
            check.
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        message:
          type: string
          description: The ending in words.
        method:
          type: string
          description: The method that ran.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        residuals:
          $ref: "#/components/schemas/Residuals"
          description: "How far the point is from feasible (`primal`), stationary\
            \ (`dual`) and complementary (`gap`), relative to the problem's scale."
        iterations:
          type: integer
          format: int32
          description: The number of iterations.
        solveSeconds:
          type: number
          format: double
          description: Wall time from the parsed problem to the checked result.
        warnings:
          type: array
          description: Doubts about the request or the result.
          items:
            type: string
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "The point by name, in the shapes of the request; for a file,\
            \ the array 'x'."
        duals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the objective's rate of change as its\
            \ right-hand side is raised; an array for a family. For a file, the array\
            \ 'rows'."
        reducedCosts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "The objective's rate of change as each variable's active bound\
            \ is raised, shaped like 'variables'."
        optima:
          type: array
          description: "With several starts: the distinct local optima, best first."
          items:
            $ref: "#/components/schemas/NlpResultLocalOptimum"
        secondOrder:
          $ref: "#/components/schemas/SecondOrderReport"
          description: "With the option secondOrder: the second-order test at the\
            \ answer."
      required:
      - duals
      - iterations
      - message
      - method
      - reducedCosts
      - solveSeconds
      - status
      - variables
      - warnings
    NlpResultLocalOptimum:
      type: object
      properties:
        objective:
          type: number
          format: double
          description: Its objective.
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "Its point, by name."
        starts:
          type: integer
          format: int32
          description: How many starts ended here.
      required:
      - objective
      - starts
      - variables
    Numbers:
      anyOf:
      - anyOf:
        - type:
          - number
          - "null"
        - type: string
          enum:
          - inf
          - -inf
      - type: array
        items:
          anyOf:
          - type:
            - number
            - "null"
          - type: string
            enum:
            - inf
            - -inf
      - type: array
        items:
          type: array
          items:
            anyOf:
            - type:
              - number
              - "null"
            - type: string
              enum:
              - inf
              - -inf
      description: "A number, an array of numbers, or an array of rows."
    Observable:
      type: object
      properties:
        expression:
          $ref: "#/components/schemas/Formula"
          description: "What is measured; a family gives name[0], name[1], …. Default:\
            \ the variable or definition of its name."
        sigma:
          $ref: "#/components/schemas/Formula"
          description: "The standard deviation of a measurement: a number or an expression.\
            \ Default: not known."
    Option:
      type: object
      properties:
        description:
          type: string
          description: Its meaning and default.
        values:
          type: array
          description: "Its values, if they are a fixed set."
          items:
            type: string
      required:
      - description
    Predictions:
      type: object
      properties:
        values:
          $ref: "#/components/schemas/Numbers"
          description: The model's values.
        standardErrors:
          $ref: "#/components/schemas/Numbers"
          description: "Their standard errors, from the parameters' covariance."
        confidenceLower:
          $ref: "#/components/schemas/Numbers"
          description: The lower edge of the band for the model's true value.
        confidenceUpper:
          $ref: "#/components/schemas/Numbers"
          description: The upper edge of the band for the model's true value.
        predictionLower:
          $ref: "#/components/schemas/Numbers"
          description: The lower edge of the band for a new measurement; null where
            its sigma is unknown.
        predictionUpper:
          $ref: "#/components/schemas/Numbers"
          description: The upper edge of the band for a new measurement; null where
            its sigma is unknown.
      required:
      - confidenceLower
      - confidenceUpper
      - predictionLower
      - predictionUpper
      - standardErrors
      - values
    QpJob:
      type: object
      properties:
        id:
          type: string
          description: The job's identifier.
        kind:
          type: string
          description: The kind of problem.
        state:
          type: string
          description: Where the job stands. `failed` means that the service could
            produce no result.
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
        status:
          type: string
          description: "The result's status, once there is a result."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        submittedAt:
          type: string
          format: date-time
          description: When the job was taken.
        startedAt:
          type: string
          format: date-time
          description: When its latest run began.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        error:
          type: string
          description: Why the job failed.
        result:
          $ref: "#/components/schemas/QpResult"
          description: "The result, once the job has one."
        history:
          type: array
          description: The convergence history so far. Absent in lists.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - id
      - kind
      - state
      - submittedAt
    QpOptions:
      type: object
      properties:
        method:
          type: string
          description: "The method. Default: `auto`."
          enum:
          - auto
          - interior-point
          - active-set
        gap:
          type: number
          format: double
          description: "With integer variables: stop once no point can be better than\
            \ the best found by more than this share of its objective. Default: `tolerance`."
        conflict:
          type: boolean
          description: "If the problem is infeasible, name an irreducible set of constraints\
            \ and bounds that conflict. Default: false."
        relaxation:
          type: boolean
          description: "If the problem is infeasible, find the least sum of moves\
            \ of its limits that mends it. Default: false, unless `relaxationWeights`\
            \ is given."
        relaxationWeights:
          $ref: "#/components/schemas/RelaxationWeights"
          description: "The prices for `relaxation`. Default: 1 for each constraint,\
            \ and bounds stay."
        tolerance:
          type: number
          format: double
          description: "The accuracy asked for, relative to the problem's own scale.\
            \ Default 1e-8; fits go on to the limit of precision."
        maxIterations:
          type: integer
          format: int32
          description: "The most iterations. Default: the method's own cap."
        timeLimit:
          type: number
          format: double
          description: "Seconds after which the best point so far is returned. Default\
            \ and cap: the service's limit."
        seed:
          type: integer
          format: int64
          description: The seed of methods that draw random numbers. Default 0.
        warmStart:
          type: string
          description: "The id of an earlier job whose result is the starting point.\
            \ Default: none."
    QpRequest:
      type: object
      properties:
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Variable"
          description: The unknowns by name; each is free unless bounded.
        constants:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "Numbers, arrays and matrices by name, for use in formulas.\
            \ Default: none."
        definitions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Formula"
          description: "Expressions by name, in any order and without cycles; one\
            \ that ends in ranges is an array. Default: none."
        minimize:
          $ref: "#/components/schemas/Formula"
          description: "The expression to make small. With neither this nor 'maximize',\
            \ any feasible point is sought."
        maximize:
          $ref: "#/components/schemas/Formula"
          description: "The expression to make large, in place of 'minimize'."
        constraints:
          $ref: "#/components/schemas/Constraints"
          description: "'lhs <= rhs', '>=', '==' or 'a <= e <= b', by name or as an\
            \ array; a family ends in 'for i in 0..n-1'. Default: none."
        matrix:
          $ref: "#/components/schemas/MatrixForm"
          description: "The whole problem as arrays, in place of all the other fields."
        options:
          $ref: "#/components/schemas/QpOptions"
          description: "How to solve. Each may also be a query parameter, which wins."
    QpResult:
      type: object
      properties:
        status:
          type: string
          description: How the solve ended. `optimal` is given only after an independent
            check.
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        message:
          type: string
          description: The ending in words.
        method:
          type: string
          description: The method that ran.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        residuals:
          $ref: "#/components/schemas/Residuals"
          description: "How far the point is from feasible (`primal`), stationary\
            \ (`dual`) and complementary (`gap`), relative to the problem's scale."
        iterations:
          type: integer
          format: int32
          description: The number of iterations.
        solveSeconds:
          type: number
          format: double
          description: Wall time from the parsed problem to the checked result.
        warnings:
          type: array
          description: Doubts about the request or the result.
          items:
            type: string
        variables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: The point by name; `x` for the matrix form. Absent if no integer
            point was found.
        duals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the objective's rate of change as its\
            \ right-hand side rises; `rows` for the matrix form. With integer variables,\
            \ for those fixed as they are. Absent if infeasible or unbounded."
        reducedCosts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each variable, the objective's rate of change as its active\
            \ bound rises. Absent if infeasible or unbounded."
        activities:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the sum of its terms in the variables,\
            \ without constants. Absent without a point."
        slacks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "For each constraint, the distance to its nearer limit: negative\
            \ if it is violated, null if it has no limit. Absent without a point."
        certificate:
          $ref: "#/components/schemas/NamedCertificate"
          description: The proof that comes with `infeasible` and `unbounded`.
        bound:
          type: number
          format: double
          description: "With integer variables: no point has a better objective than\
            \ this. Absent if none is proven."
        gap:
          type: number
          format: double
          description: "With integer variables: the distance from `objective` to `bound`,\
            \ as a share of the objective."
        basis:
          $ref: "#/components/schemas/NamedBasis"
          description: For a continuous linear program that ended at a vertex.
        ranging:
          $ref: "#/components/schemas/NamedRanging"
          description: "With `options.ranging`, if optimal."
        conflict:
          $ref: "#/components/schemas/NamedConflict"
          description: "With `options.conflict`, if infeasible."
        relaxation:
          $ref: "#/components/schemas/NamedRelaxation"
          description: "With `options.relaxation`, if infeasible."
        parametric:
          $ref: "#/components/schemas/NamedCurve"
          description: With `options.parametric`.
      required:
      - iterations
      - message
      - method
      - solveSeconds
      - status
      - warnings
    Quotas:
      type: object
      properties:
        jobSeconds:
          type: number
          format: double
          description: The longest solve of a job.
        solveSeconds:
          type: number
          format: double
          description: The longest solve under `/v1/solve`.
        waitSeconds:
          type: number
          format: double
          description: The longest `wait`.
        retentionSeconds:
          type: number
          format: double
          description: How long a job is kept after its end.
        historyLines:
          type: integer
          format: int32
          description: Lines of a history before it is thinned.
        queuedJobs:
          type: integer
          format: int32
          description: Your jobs in the queue.
        requestsPerSecond:
          type: integer
          format: int32
          description: Your requests a second; 0 is no limit.
      required:
      - historyLines
      - jobSeconds
      - queuedJobs
      - requestsPerSecond
      - retentionSeconds
      - solveSeconds
      - waitSeconds
    RelaxationWeights:
      type: object
      description: "The price of moving a limit by 1, by name: a positive number,\
        \ or `\"inf\"` if it may not move."
      properties:
        constraints:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "By constraint; for a family one number or an array. Default:\
            \ 1."
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "By variable, for its bounds. Default: they may not move, unless\
            \ they cross."
    Residuals:
      type: object
      properties:
        primal:
          type: number
          format: double
        dual:
          type: number
          format: double
        gap:
          type: number
          format: double
      required:
      - dual
      - gap
      - primal
    ResultBody:
      type: object
      properties:
        status:
          type: string
          description: How the solve ended. `optimal` is given only after an independent
            check.
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        message:
          type: string
          description: The ending in words.
        method:
          type: string
          description: The method that ran.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        residuals:
          $ref: "#/components/schemas/Residuals"
          description: "How far the point is from feasible (`primal`), stationary\
            \ (`dual`) and complementary (`gap`), relative to the problem's scale."
        iterations:
          type: integer
          format: int32
          description: The number of iterations.
        solveSeconds:
          type: number
          format: double
          description: Wall time from the parsed problem to the checked result.
        warnings:
          type: array
          description: Doubts about the request or the result.
          items:
            type: string
      required:
      - iterations
      - message
      - method
      - solveSeconds
      - status
      - warnings
    SecondOrderReport:
      type: object
      properties:
        finding:
          type: string
          description: "strict-optimum if the sufficient condition holds, not-an-optimum\
            \ if the necessary one fails, else undecided."
          enum:
          - strict-optimum
          - not-an-optimum
          - undecided
        constraintQualification:
          type: boolean
          description: "Whether the gradients of the active constraints and bounds\
            \ are linearly independent, which makes the duals unique."
        activeConstraints:
          type: array
          description: "The equations, and the inequalities that lie on one of their\
            \ sides."
          items:
            type: string
        activeBounds:
          type: array
          description: The variables that lie on a bound.
          items:
            type: string
        weaklyActive:
          type: array
          description: Those of both lists whose dual or reduced cost is zero.
          items:
            type: string
      required:
      - activeBounds
      - activeConstraints
      - constraintQualification
      - finding
      - weaklyActive
    SimulationJob:
      type: object
      properties:
        id:
          type: string
          description: The job's identifier.
        kind:
          type: string
          description: The kind of problem.
        state:
          type: string
          description: Where the job stands. `failed` means that the service could
            produce no result.
          enum:
          - queued
          - running
          - finished
          - cancelled
          - failed
        status:
          type: string
          description: "The result's status, once there is a result."
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        submittedAt:
          type: string
          format: date-time
          description: When the job was taken.
        startedAt:
          type: string
          format: date-time
          description: When its latest run began.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        error:
          type: string
          description: Why the job failed.
        result:
          $ref: "#/components/schemas/SimulationResult"
          description: "The result, once the job has one."
        history:
          type: array
          description: The convergence history so far. Absent in lists.
          items:
            $ref: "#/components/schemas/HistoryLine"
      required:
      - id
      - kind
      - state
      - submittedAt
    SimulationOptions:
      type: object
      properties:
        method:
          type: string
          description: "The integrator. Default: auto, which begins with dormand-prince\
            \ and changes to radau if the model is stiff."
          enum:
          - auto
          - dormand-prince
          - radau
          - rk4
          - euler
          - recurrence
        step:
          type: number
          format: double
          description: "The longest step; rk4 and euler take even steps of at most\
            \ this length. Default: a 50th of the time simulated; for rk4 and euler\
            \ a 1000th."
        absoluteTolerance:
          type: number
          format: double
          description: "The error allowed in a step on top of the relative 'tolerance'.\
            \ Default: found from the states' sizes."
        locateSwitches:
          type: boolean
          description: "Whether steps end at the switches of if, abs, sign, min and\
            \ max. Without, sensitivities miss their jumps. Default: true."
        tolerance:
          type: number
          format: double
          description: "The accuracy asked for, relative to the problem's own scale.\
            \ Default 1e-8; fits go on to the limit of precision."
        maxIterations:
          type: integer
          format: int32
          description: "The most iterations. Default: the method's own cap."
        timeLimit:
          type: number
          format: double
          description: "Seconds after which the best point so far is returned. Default\
            \ and cap: the service's limit."
        seed:
          type: integer
          format: int64
          description: The seed of methods that draw random numbers. Default 0.
        warmStart:
          type: string
          description: "The id of an earlier job whose result is the starting point.\
            \ Default: none."
    SimulationRequest:
      type: object
      properties:
        states:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/StateVariable"
          description: "The states by name, each with its 'rate' or, in discrete time,\
            \ its 'next' value."
        algebraics:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/AlgebraicVariable"
          description: "Variables that equations determine at each instant, by name.\
            \ Default: none."
        parameters:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Variable"
          description: "Quantities that are constant in time, by name, written like\
            \ variables. Default: none."
        controls:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Control"
          description: "The inputs by name: to be chosen, or known from 'value' or\
            \ from 'times' and 'values'. Default: none."
        constants:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "Numbers, arrays and matrices by name, for use in formulas.\
            \ Default: none."
        definitions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Formula"
          description: "Expressions by name, in any order and without cycles; one\
            \ that ends in ranges is an array. Default: none."
        horizon:
          $ref: "#/components/schemas/Horizon"
          description: "The stretch of time. Default: from 0."
        observables:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Observable"
          description: "Quantities that can be measured, by name. Default: none."
        times:
          type: array
          description: "The times to report, ascending; they may repeat. Default:\
            \ 101 even times over the horizon, or each of its steps."
          items:
            type: number
            format: double
        sensitivities:
          type: array
          description: "Parameters, constants and states (for their initial values)\
            \ by which to differentiate. Default: none."
          items:
            type: string
        options:
          $ref: "#/components/schemas/SimulationOptions"
          description: "How to solve. Each may also be a query parameter, which wins."
      required:
      - states
    SimulationResult:
      type: object
      properties:
        status:
          type: string
          description: How the solve ended. `optimal` is given only after an independent
            check.
          enum:
          - optimal
          - inaccurate
          - infeasible
          - unbounded
          - iteration-limit
          - time-limit
          - cancelled
          - numerical-failure
          - completed
        message:
          type: string
          description: The ending in words.
        method:
          type: string
          description: The method that ran.
        objective:
          type: number
          format: double
          description: "In the request's own sense, constant included."
        residuals:
          $ref: "#/components/schemas/Residuals"
          description: "How far the point is from feasible (`primal`), stationary\
            \ (`dual`) and complementary (`gap`), relative to the problem's scale."
        iterations:
          type: integer
          format: int32
          description: The number of iterations.
        solveSeconds:
          type: number
          format: double
          description: Wall time from the parsed problem to the checked result.
        warnings:
          type: array
          description: Doubts about the request or the result.
          items:
            type: string
        trajectory:
          type: object
          additionalProperties:
            type: array
            items:
              type: number
              format: double
          description: "'t' and each state, algebraic, control and observable, as\
            \ arrays over the times that were reached."
        sensitivities:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: array
              items:
                type: number
                format: double
          description: "By state, algebraic or observable, then by the name differentiated\
            \ by: an array over the same times."
        errorEstimate:
          type: number
          format: double
          description: "The states' largest difference from a second run, over each\
            \ state's size. That run is ten times less strict, or adaptive if the\
            \ steps are fixed."
        rejectedSteps:
          type: integer
          format: int64
          description: Steps that were tried and refused.
        switches:
          type: integer
          format: int64
          description: "Switches of if, abs, sign, min and max that were located."
      required:
      - iterations
      - message
      - method
      - rejectedSteps
      - solveSeconds
      - status
      - switches
      - trajectory
      - warnings
    StateVariable:
      type: object
      properties:
        rate:
          $ref: "#/components/schemas/Elements"
          description: "Its derivative by time. A model has a 'rate' or a 'next' for\
            \ every state, and not both kinds."
        next:
          $ref: "#/components/schemas/Elements"
          description: "In discrete time, its value one step later."
        initial:
          $ref: "#/components/schemas/Elements"
          description: "Its value at the start: a number, or an expression in constants,\
            \ parameters and factors. Default: free."
        final:
          $ref: "#/components/schemas/Elements"
          description: "Its required value at the end, written like 'initial'. Default:\
            \ free."
        lower:
          $ref: "#/components/schemas/Numbers"
          description: "Lower bound along the whole path. Default: none."
        upper:
          $ref: "#/components/schemas/Numbers"
          description: "Upper bound along the whole path. Default: none."
        guess:
          $ref: "#/components/schemas/Elements"
          description: "Where an optimization begins: a number or an expression in\
            \ t. Default: chosen by the method."
        size:
          $ref: "#/components/schemas/Numbers"
          description: "A length, or [rows, columns]. Default: a single number."
    Sweep:
      type: object
      description: "Asks how the optimum changes as t runs over an interval, while\
        \ either right-hand sides or costs move by t times their rates."
      properties:
        from:
          type: number
          format: double
          description: "The least t. Default: 0."
        to:
          type: number
          format: double
          description: The greatest t.
        constraints:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "The rates of right-hand sides, by constraint; for a family\
            \ one number or an array. Default: 0."
        costs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Numbers"
          description: "The rates of costs, by variable. Default: 0."
      required:
      - to
    TableData:
      anyOf:
      - type: object
      - type: array
        items:
          type: object
      - type: string
      description: "A table: columns by name, an array of row objects, or CSV text.\
        \ null or an empty cell is missing."
    Validation:
      type: object
      properties:
        kind:
          type: string
          description: The kind of problem.
        sizes:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Counts by name, such as `variables`."
        warnings:
          type: array
          description: Doubts about the request.
          items:
            type: string
      required:
      - kind
      - sizes
      - warnings
    Variable:
      type: object
      properties:
        lower:
          $ref: "#/components/schemas/Numbers"
          description: "Lower bound: one number for all elements, or one for each.\
            \ Default: none."
        upper:
          $ref: "#/components/schemas/Numbers"
          description: "Upper bound: one number for all elements, or one for each.\
            \ Default: none."
        start:
          $ref: "#/components/schemas/Numbers"
          description: "Where the search begins, moved into the bounds; 'value' is\
            \ another word for it. Default: 0."
        value:
          $ref: "#/components/schemas/Numbers"
          description: Another word for `start`.
        size:
          $ref: "#/components/schemas/Numbers"
          description: "A length, or [rows, columns]. Default: a single number."
        integer:
          type: boolean
          description: "Whether it must be a whole number. Default: false."
  responses:
    Error:
      description: "400 a fault in the request, 401 no valid key, 403 a foreign Origin\
        \ or Host, 404 not found, 409 an Idempotency-Key reused for another request,\
        \ 413 past a limit of size, 429 past a limit of rate or queue, 503 the database\
        \ is away. 429 and 503 carry `Retry-After`."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ErrorBody"
  requestBodies:
    LeastSquares:
      description: "The problem, gzipped or not."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/LeastSquaresRequest"
          examples:
            decay:
              value:
                parameters:
                  amount:
                    start: 10
                  rate:
                    start: 0.1
                    lower: 0
                data:
                  t:
                  - 0
                  - 1
                  - 2
                  - 3
                  - 4
                  - 6
                  - 8
                  level:
                  - 20.3
                  - 14.6
                  - 11.1
                  - null
                  - 5.9
                  - 3.4
                  - 1.7
                fit: level ~ amount*exp(-rate*t)
                predict:
                  t:
                  - 5
                  - 10
                profile:
                - rate
            line-with-outlier:
              value:
                parameters:
                  offset: {}
                  slope: {}
                data: |-
                  x,y
                  0,0.9
                  1,3.1
                  2,5.0
                  3,21.4
                  4,8.8
                  5,11.2
                  6,12.9
                fit: y ~ offset + slope*x
                loss: huber
                lossScale: 0.3
            mixture-matrix:
              value:
                matrix:
                  A:
                  - - 0.9
                    - 0.1
                    - 0.3
                  - - 0.4
                    - 0.8
                    - 0.2
                  - - 0.1
                    - 0.5
                    - 0.9
                  - - 0.2
                    - 0.2
                    - 0.6
                  b:
                  - 0.62
                  - 0.57
                  - 0.22
                  - 0.17
                parameters:
                  x:
                    lower: 0
                constraints:
                  whole: "sum(x[i] for i in 0..2) == 1"
            recursive-arx:
              value:
                parameters:
                  a: {}
                  b: {}
                data:
                  u:
                  - 1
                  - 1
                  - 0
                  - 0
                  - 1
                  - 0
                  - 1
                  - 1
                  - 0
                  - 1
                  "y":
                  - 0
                  - 0.51
                  - 0.84
                  - 0.6
                  - 0.41
                  - 0.8
                  - 0.55
                  - 0.89
                  - 1.13
                  - 0.78
                fit: "y ~ a*lag(y, 1) + b*lag(u, 1)"
                options:
                  method: recursive
                  forgetting: 0.95
        multipart/form-data:
          schema:
            type: object
            properties:
              problem:
                $ref: "#/components/schemas/LeastSquaresRequest"
              data:
                type: string
                format: binary
                description: A file in place of the field `data`.
            required:
            - problem
      required: true
    Lp:
      description: "The problem, gzipped or not. A body that is not JSON is a model\
        \ file: MPS, QPS, CPLEX LP."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/LpRequest"
          examples:
            assignment:
              value:
                constants:
                  hours:
                  - - 9
                    - 4
                    - 7
                    - 8
                  - - 6
                    - 5
                    - 3
                    - 7
                  - - 5
                    - 8
                    - 2
                    - 8
                  - - 7
                    - 6
                    - 9
                    - 4
                variables:
                  does:
                    size:
                    - 4
                    - 4
                    lower: 0
                minimize: "sum(hours[w][j] * does[w][j] for w in 0..3 for j in 0..3)"
                constraints:
                  worker: "sum(does[w][j] for j in 0..3) == 1 for w in 0..3"
                  job: "sum(does[w][j] for w in 0..3) == 1 for j in 0..3"
                options:
                  method: dual-simplex
            critical-path:
              value:
                constants:
                  days:
                  - 3
                  - 5
                  - 2
                  - 4
                  - 1
                  before:
                  - 0
                  - 0
                  - 1
                  - 2
                  - 3
                  after:
                  - 1
                  - 2
                  - 3
                  - 3
                  - 4
                variables:
                  begin:
                    size: 5
                    lower: 0
                minimize: "begin[4] + days[4]"
                constraints:
                  order: "begin[after[k]] >= begin[before[k]] + days[before[k]] for\
                    \ k in 0..4"
            graph-colouring:
              value:
                constants:
                  one:
                  - 0
                  - 1
                  - 2
                  - 3
                  - 4
                  - 5
                  - 5
                  - 5
                  - 5
                  - 5
                  other:
                  - 1
                  - 2
                  - 3
                  - 4
                  - 0
                  - 0
                  - 1
                  - 2
                  - 3
                  - 4
                variables:
                  has:
                    size:
                    - 6
                    - 5
                    lower: 0
                    upper: 1
                    integer: true
                  used:
                    size: 5
                    lower: 0
                    upper: 1
                    integer: true
                minimize: "sum(used[c] for c in 0..4)"
                constraints:
                  coloured: "sum(has[v][c] for c in 0..4) == 1 for v in 0..5"
                  apart: "has[one[e]][c] + has[other[e]][c] <= used[c] for e in 0..9\
                    \ for c in 0..4"
                  inOrder: "used[c] >= used[c + 1] for c in 0..3"
            matrix:
              value:
                matrix:
                  sense: maximize
                  c:
                  - 70
                  - 30
                  A:
                  - - 4
                    - 1
                  - - 3
                    - 2
                  rowUpper:
                  - 120
                  - 140
                  lower:
                  - 0
                  - 0
                  upper:
                  - null
                  - 60
            product-mix:
              value:
                variables:
                  tables:
                    lower: 0
                  chairs:
                    lower: 0
                    upper: 60
                maximize: 70*tables + 30*chairs
                constraints:
                  wood: 4*tables + chairs <= 120
                  hours: 3*tables + 2*chairs <= 140
            transport:
              value:
                constants:
                  supply:
                  - 30
                  - 45
                  demand:
                  - 20
                  - 25
                  - 30
                  cost:
                  - - 4
                    - 6
                    - 9
                  - - 5
                    - 3
                    - 7
                variables:
                  ship:
                    size:
                    - 2
                    - 3
                    lower: 0
                minimize: "sum(cost[i][j] * ship[i][j] for i in 0..1 for j in 0..2)"
                constraints:
                  plant: "sum(ship[i][j] for j in 0..2) <= supply[i] for i in 0..1"
                  market: "sum(ship[i][j] for i in 0..1) >= demand[j] for j in 0..2"
        text/plain:
          schema:
            type: string
          examples:
            blend.mps:
              value: |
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
            maximum-flow.lp:
              value: |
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
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    Nlp:
      description: "The problem, gzipped or not. A body that is not JSON is a model\
        \ file: nl."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/NlpRequest"
          examples:
            can:
              value:
                variables:
                  r:
                    lower: 0.1
                    start: 5
                  h:
                    lower: 0.1
                    start: 5
                definitions:
                  lid: pi*r^2
                minimize: 2*lid + 2*pi*r*h
                constraints:
                  volume: lid*h >= 330
            hanging-chain:
              value:
                constants:
                  "n": 20
                  length: 2
                  span: 1.5
                variables:
                  x:
                    size: 21
                  "y":
                    size: 21
                minimize: "sum(y[i] for i in 0..n)"
                constraints:
                  link: "(x[i+1] - x[i])^2 + (y[i+1] - y[i])^2 <= (length/n)^2 for\
                    \ i in 0..n-1"
                  left: "x[0] == 0"
                  right: "x[n] == span"
                  level: "y[n*k] == 0 for k in 0..1"
            several-starts:
              value:
                variables:
                  x:
                    lower: -5
                    upper: 5
                  "y":
                    lower: -5
                    upper: 5
                minimize: (x^2 + y - 11)^2 + (x + y^2 - 7)^2 + x/10
                options:
                  starts: 16
                  seed: 1
        text/plain:
          schema:
            type: string
          examples:
            rectangle-in-circle.nl:
              value: "g3 1 1 0\t# maximize 4 x y subject to x^2 + y^2 <= 1 and x,\
                \ y >= 0\n 2 1 1 0 0\t# variables, constraints, objectives, ranges,\
                \ equations\n 1 1\t# nonlinear constraints, objectives\n 0 0\t# network\
                \ constraints\n 2 2 2\t# nonlinear variables in constraints, objectives,\
                \ both\n 0 0 0 1\t# network variables, functions, arithmetic, flags\n\
                \ 0 0 0 0 0\t# discrete variables\n 2 2\t# entries of the Jacobian,\
                \ gradients\n 0 0\t# longest names\n 0 0 0 0 0\t# defined variables\n\
                C0\no0\no5\nv0\nn2\no5\nv1\nn2\nO0 1\no2\nn4\no2\nv0\nv1\nx2\n0 0.5\n\
                1 0.25\nr\n1 1\nb\n2 0\n2 0\nk1\n1\nJ0 2\n0 0\n1 0\nG0 2\n0 0\n1 0\n"
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    Qp:
      description: "The problem, gzipped or not. A body that is not JSON is a model\
        \ file: MPS, QPS, CPLEX LP."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/QpRequest"
          examples:
            portfolio:
              value:
                constants:
                  mean:
                  - 0.04
                  - 0.07
                  - 0.11
                  covariance:
                  - - 0.01
                    - 0.002
                    - 0
                  - - 0.002
                    - 0.04
                    - 0.01
                  - - 0
                    - 0.01
                    - 0.09
                variables:
                  share:
                    size: 3
                    lower: 0
                minimize: "sum(covariance[i][j] * share[i] * share[j] for i in 0..2\
                  \ for j in 0..2)"
                constraints:
                  budget: "sum(share[i] for i in 0..2) == 1"
                  yield: "sum(mean[i] * share[i] for i in 0..2) >= 0.07"
            sparse-matrix:
              value:
                matrix:
                  Q:
                    shape:
                    - 3
                    - 3
                    rows:
                    - 0
                    - 1
                    - 2
                    columns:
                    - 0
                    - 1
                    - 2
                    values:
                    - 1
                    - 2
                    - 4
                  A:
                    shape:
                    - 1
                    - 3
                    rows:
                    - 0
                    - 0
                    - 0
                    columns:
                    - 0
                    - 1
                    - 2
                    values:
                    - 1
                    - 1
                    - 1
                  rowLower:
                  - 7
                  rowUpper:
                  - 7
        text/plain:
          schema:
            type: string
          examples:
            dispatch.lp:
              value: |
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
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    Simulation:
      description: "The problem, gzipped or not."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/SimulationRequest"
          examples:
            buffered-acid:
              value:
                states:
                  sodium:
                    rate: dosing
                    initial: 0
                algebraics:
                  pH:
                    equation: sodium + hydrogen == acid*Ka/(Ka + hydrogen) + Kw/hydrogen
                    guess: 3
                constants:
                  dosing: 0.002
                  acid: 0.1
                  Ka: 1.8E-5
                  Kw: 1.0E-14
                definitions:
                  hydrogen: 10^(-pH)
                horizon:
                  end: 100
            damped-oscillator:
              value:
                states:
                  x:
                    rate: v
                    initial: 1
                  v:
                    rate: force - stiffness*x - damping*v
                    initial: 0
                parameters:
                  stiffness:
                    value: 4
                  damping:
                    value: 0.3
                controls:
                  force:
                    times:
                    - 0
                    - 5
                    values:
                    - 0
                    - 2
                observables:
                  energy:
                    expression: (v^2 + stiffness*x^2)/2
                times:
                - 0
                - 1
                - 2
                - 3
                - 4
                - 5
                - 6
                - 7
                - 8
                - 9
                - 10
                sensitivities:
                - stiffness
                - damping
            discrete-population:
              value:
                states:
                  fish:
                    next: fish*exp(growth*(1 - fish/capacity)) - harvest
                    initial: 200
                parameters:
                  growth:
                    value: 0.6
                controls:
                  harvest:
                    times:
                    - 0
                    - 10
                    values:
                    - 0
                    - 120
                constants:
                  capacity: 1000
                horizon:
                  steps: 25
                sensitivities:
                - growth
            heated-rod:
              value:
                states:
                  T:
                    size: 40
                    initial: 20
                    rate:
                    - "a*(flame - 2*T[0] + T[1])"
                    - "a*(T[i-1] - 2*T[i] + T[i+1]) for i in 1..n-2"
                    - "a*(T[n-2] - T[n-1])"
                controls:
                  flame:
                    value: "if(t < 600, 300, 20)"
                constants:
                  "n": 40
                  length: 0.2
                  diffusivity: 1.1E-4
                definitions:
                  a: diffusivity/(length/n)^2
                observables:
                  mean:
                    expression: "sum(T[i] for i in 0..n-1)/n"
                times:
                - 0
                - 60
                - 300
                - 600
                - 900
                - 1800
      required: true
  securitySchemes:
    apiKey:
      type: apiKey
      description: Needed once the operator has set keys.
      name: X-API-Key
      in: header
    bearer:
      type: http
      description: "An API key, or a JWT of the configured issuer."
      scheme: bearer
