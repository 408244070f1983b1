# The components that playground-api.yaml refers to.
responses:
  FinishedRun:
    description: The run has finished.
    headers: {Location: {schema: {type: string}}}
    content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}
  UnfinishedRun:
    description: The run is stored, and will finish.
    headers: {Location: {schema: {type: string}}}
    content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}
  Problem:
    description: The request was refused.
    content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
schemas:
  Problem:
    type: object
    required: [title, status, detail, errors]
    properties:
      title: {type: string}
      status: {type: integer}
      detail: {type: string}
      limit: {type: string, description: The name of the limit that was passed.}
      errors:
        type: array
        items:
          type: object
          required: [message]
          properties: {message: {type: string}, pointer: {type: string}, line: {type: integer}, column: {type: integer}}
  SlotValue: {type: [string, integer, "null"], description: "A reference to an id, data, or null."}
  Slot:
    description: A field or a root, with or without a name.
    oneOf:
      - {$ref: "#/components/schemas/SlotValue"}
      - {type: object, properties: {name: {type: string}, value: {$ref: "#/components/schemas/SlotValue"}}}
  Slots: {type: array, items: {$ref: "#/components/schemas/Slot"}}
  Ids: {type: array, items: {type: string}}
  Numbers: {type: array, items: {type: integer}}
  Chunk: {type: object, required: [address, size], properties: {address: {type: integer}, size: {type: integer}}}
  Chunks: {type: array, items: {$ref: "#/components/schemas/Chunk"}}
  Options: {type: object, additionalProperties: true, description: "By name, as /api/v1/collectors lists them."}
  Layout:
    oneOf:
      - {type: string, description: The text notation.}
      - type: object
        properties:
          base: {type: integer}
          size: {type: integer, description: The space that the program can fill.}
          objects:
            type: array
            items:
              type: object
              required: [id]
              properties:
                id: {type: string}
                address: {type: integer}
                size: {type: integer}
                generation: {type: integer}
                fields: {$ref: "#/components/schemas/Slots"}
          roots: {$ref: "#/components/schemas/Slots"}
          free: {$ref: "#/components/schemas/Chunks"}
  Script: {description: "The text, or its lines. Left out, one `gc`.", oneOf: [{type: string}, {type: array, items: {type: string}}]}
  RunRequest:
    type: object
    required: [collector]
    properties:
      heap: {$ref: "#/components/schemas/Layout"}
      script: {$ref: "#/components/schemas/Script"}
      collector: {type: string}
      options: {$ref: "#/components/schemas/Options"}
      trace: {type: string, enum: [steps, collections, none], default: steps}
  Run:
    type: object
    required: [id, status, createdAt, expiresAt, request]
    properties:
      id: {type: string, format: uuid}
      status: {type: string, enum: [queued, running, succeeded, failed]}
      progress: {type: object, required: [operations, steps], properties: {operations: {type: integer}, steps: {type: integer}}}
      error: {$ref: "#/components/schemas/RunError"}
      result: {$ref: "#/components/schemas/RunResult"}
      createdAt: {type: string, format: date-time}
      expiresAt: {type: [string, "null"], format: date-time}
      request: {type: object, additionalProperties: true, description: "As sent; for a trace file, its settings."}
  RunError:
    type: object
    required: [code, message, line]
    properties:
      code: {type: string}
      message: {type: string}
      line: {type: integer}
      relatedLines: {$ref: "#/components/schemas/Numbers"}
      limit: {type: string}
  HeapObject:
    type: object
    required: [id, address, size, fields]
    properties:
      id: {type: string}
      address: {type: integer}
      size: {type: integer}
      fields: {$ref: "#/components/schemas/Slots"}
      state: {type: string, enum: [unreached, unscanned, scanned]}
      count: {type: integer}
      generation: {type: integer}
      age: {type: integer}
  RunResult:
    type: object
    required: [objects, roots, free, freed, garbage, leaks, collections, output, stats, measures, collector, options, listing]
    properties:
      objects: {type: array, items: {$ref: "#/components/schemas/HeapObject"}}
      roots: {$ref: "#/components/schemas/Slots"}
      free: {$ref: "#/components/schemas/Chunks"}
      freed: {$ref: "#/components/schemas/Ids"}
      garbage: {$ref: "#/components/schemas/Ids"}
      remembered: {$ref: "#/components/schemas/Ids"}
      leaks: {type: array, items: {type: object, required: [id, line], properties: {id: {type: string}, line: {type: integer}}}}
      collections: {type: array, items: {$ref: "#/components/schemas/RunCollection"}}
      allocations:
        type: array
        items:
          type: object
          required: [line, size, looked]
          properties: {id: {type: string}, line: {type: integer}, address: {type: integer}, size: {type: integer}, looked: {type: integer}, hole: {$ref: "#/components/schemas/Chunk"}}
      output: {type: array, items: {type: string}}
      stats: {$ref: "#/components/schemas/RunStats"}
      measures: {$ref: "#/components/schemas/RunMeasures"}
      collector: {type: string}
      options: {$ref: "#/components/schemas/Options"}
      listing: {type: array, items: {type: string}}
      truncated: {type: boolean}
  RunCollection:
    type: object
    required: [kind, cause, line, firstStep, lastStep, work, usedBefore, usedAfter, reached, scanned, freed]
    properties:
      {kind: {type: string}, cause: {type: string}, line: {type: integer}, firstStep: {type: integer}, lastStep: {type: integer},
       work: {type: integer}, usedBefore: {type: integer}, usedAfter: {type: integer},
       reached: {$ref: "#/components/schemas/Ids"}, scanned: {$ref: "#/components/schemas/Ids"}, freed: {$ref: "#/components/schemas/Ids"},
       floating: {$ref: "#/components/schemas/Ids"}, retained: {$ref: "#/components/schemas/Ids"}}
  RunStats:
    type: object
    required: [allocations, collections, heapObjects, heapUsed, heapSize, freed, leaked, steps, statements]
    properties:
      {allocations: {type: integer}, collections: {type: integer}, heapObjects: {type: integer}, heapUsed: {type: integer}, heapSize: {type: integer},
       freed: {type: integer}, leaked: {type: integer}, steps: {type: integer}, statements: {type: integer}}
  RunMeasures:
    type: object
    required: [work, pauses, space, locality, lifetimes, usage]
    properties:
      work:
        type: object
        properties:
          {total: {type: integer}, chunksVisited: {type: integer}, objectsReached: {type: integer}, unitsCopied: {type: integer},
           barrierHits: {type: integer}, countUpdates: {type: integer}, chunksSearched: {type: integer}}
      pauses: {type: object, properties: {count: {type: integer}, longest: {type: integer}, total: {type: integer}, each: {$ref: "#/components/schemas/Numbers"}}}
      space: {type: object, properties: {peakUsed: {type: integer}, reserve: {type: integer}, peakExtra: {type: integer}, fragmentation: {type: number}, padding: {type: integer}}}
      locality: {type: object, properties: {accesses: {type: integer}, cacheMisses: {type: integer}, pageMisses: {type: integer}}}
      lifetimes: {$ref: "#/components/schemas/Numbers"}
      usage: {type: array, items: {type: object, properties: {allocations: {type: integer}, used: {type: integer}}}}
  RunEvents:
    type: object
    required: [events, steps]
    properties:
      steps: {type: integer, description: The run's last step.}
      events:
        type: array
        items:
          type: object
          required: [step, kind, text, line, statement, objects, changes]
          properties:
            {step: {type: integer}, kind: {type: string}, text: {type: string}, line: {type: integer}, listingLine: {type: [integer, "null"]},
             statement: {type: integer}, phase: {type: [string, "null"]}, objects: {$ref: "#/components/schemas/Ids"}, snapshot: {type: boolean},
             changes: {type: array, description: As docs/events.md lists them., items: {type: object, required: [op], additionalProperties: true, properties: {op: {type: string}}}}}
  Records: {type: array, description: As docs/events.md describes them., items: {type: object, additionalProperties: true}}
  RunHeap:
    type: object
    required: [step, objects, roots, free]
    properties:
      {step: {type: integer}, objects: {type: array, items: {$ref: "#/components/schemas/HeapObject"}}, roots: {$ref: "#/components/schemas/Slots"},
       free: {$ref: "#/components/schemas/Chunks"}, spaces: {$ref: "#/components/schemas/Records"}, ghosts: {$ref: "#/components/schemas/Records"},
       pointers: {type: object, additionalProperties: {type: integer}}, lists: {type: object, additionalProperties: true},
       phase: {type: [string, "null"]}, truncated: {type: boolean}}
  RunState:
    type: object
    required: [step, statement, line, objects, globals, stack, frames, free, ghosts, spaces, pointers, lists]
    properties:
      {step: {type: integer}, statement: {type: integer}, line: {type: integer}, phase: {type: [string, "null"]},
       objects: {type: object, additionalProperties: true, description: "In columns, as docs/events.md describes them."},
       globals: {$ref: "#/components/schemas/Records"}, stack: {$ref: "#/components/schemas/Records"}, frames: {$ref: "#/components/schemas/Records"},
       ghosts: {type: object, additionalProperties: true, description: "In columns."},
       event: {type: object, additionalProperties: true, description: "The step's own event, where the server has it at hand."},
       free: {$ref: "#/components/schemas/Records"}, spaces: {$ref: "#/components/schemas/Records"},
       pointers: {type: object, additionalProperties: {type: integer}}, lists: {type: object, additionalProperties: true}}
  Packed: {type: object, additionalProperties: true, description: "In packed columns, as docs/events.md describes them."}
  RunPackedState:
    type: object
    required: [step, statement, line, ids, objects, globals, stack, frames, free, ghosts, spaces, pointers, lists]
    properties:
      {step: {type: integer}, statement: {type: integer}, line: {type: integer}, phase: {type: [string, "null"]},
       event: {type: object, additionalProperties: true, description: "The step's own event, where the server has it at hand."},
       globals: {$ref: "#/components/schemas/Records"}, stack: {$ref: "#/components/schemas/Records"}, frames: {$ref: "#/components/schemas/Records"},
       spaces: {$ref: "#/components/schemas/Records"}, pointers: {type: object, additionalProperties: {type: integer}},
       ids: {$ref: "#/components/schemas/Packed"}, objects: {$ref: "#/components/schemas/Packed"}, ghosts: {$ref: "#/components/schemas/Packed"},
       free: {$ref: "#/components/schemas/Packed"}, lists: {$ref: "#/components/schemas/Packed"}}
  RunHistory:
    type: object
    required: [from, events]
    properties:
      from: {type: integer, description: The first step that was searched.}
      events: {$ref: "#/components/schemas/Records"}
  Comparison:
    type: object
    required: [collectors]
    properties:
      heap: {$ref: "#/components/schemas/Layout"}
      script: {$ref: "#/components/schemas/Script"}
      collectors:
        type: array
        items:
          oneOf:
            - {type: string}
            - {type: object, required: [collector], properties: {collector: {type: string}, options: {$ref: "#/components/schemas/Options"}, label: {type: string}}}
      heapSizes:
        oneOf:
          - {$ref: "#/components/schemas/Numbers"}
          - {type: object, properties: {from: {type: integer}, to: {type: integer}, step: {type: integer}}}
  ComparisonRows:
    type: object
    required: [rows]
    properties:
      rows:
        type: array
        items:
          type: object
          required: [label, collector, status]
          properties:
            {label: {type: string}, collector: {type: string}, options: {$ref: "#/components/schemas/Options"}, heapSize: {type: integer},
             status: {type: string, enum: [succeeded, failed]}, error: {$ref: "#/components/schemas/RunError"},
             stats: {$ref: "#/components/schemas/RunStats"}, measures: {$ref: "#/components/schemas/RunMeasures"}}
  Collector:
    type: object
    required: [name, title, summary, listing, options]
    properties:
      name: {type: string}
      title: {type: string}
      summary: {type: string}
      listing: {type: array, items: {type: string}}
      options:
        type: array
        items:
          type: object
          required: [name, type, description]
          properties:
            {name: {type: string}, type: {type: string, enum: [choice, integer, boolean, list]}, group: {type: string}, description: {type: string},
             default: {description: Null where it is derived.}, min: {type: [integer, "null"]}, max: {type: [integer, "null"]},
             choices: {type: array, items: {type: object, properties: {value: {type: string}, description: {type: string}}}},
             appliesWhen: {type: [object, "null"], additionalProperties: true}}
