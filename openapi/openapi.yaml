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
- name: jobs
  description: Jobs of any kind.
paths:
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
