# What people type when a section is the answer, beyond its own words. A key is the address of any
# example or heading in that section. The links in the glossary, and in the symptoms of "When it
# goes wrong", count as well, so they need no repeating here.

closures/:
  - what is a closure, closures explained, inner function remembers outer variable
closures/#scope-of-a-call:
  - lexical scope, static scoping, scope chain, lexical environment
  - local variable, block scope, function scope, variable shadowing
closures/#make-adder:
  - what is a closure, function that returns a function, function factory
  - higher-order function, currying, partial application, captured variable
  - variable still exists after the function has returned
closures/#ticket-machines:
  - counter closure, counter resets, keep state between calls, static variable
closures/#two-stacks:
  - private variable, hide data, module pattern
closures/#one-shared-variable:
  - closure in a loop, setTimeout in a for loop prints the same number
  - all click handlers get the last index, always the last value of i
closures/#three-turns-var:
  - var versus let, difference between var and let in a loop
  - var loop setTimeout prints 3 3 3
closures/#loop-factory:
  - IIFE, immediately invoked function expression
closures/#stale-closure:
  - stale closure, callback has an old, outdated value
  - captured by value or by reference, variable not updating in a callback
closures/#detached-method:
  - this is undefined in my callback, event handler or class method
  - lost this, losing context, unbound method, method passed as a callback
  - TypeError cannot read properties of undefined reading, this.setState is not a function
closures/#bound-method:
  - bind this, arrow function versus regular function, arrow method
closures/#arrow-in-literal:
  - arrow function in an object literal has no this
closures/#this-parameter:
  - this implicitly has type any, TS2683, TS2684, type the this parameter
closures/#narrowing-lost:
  - type narrowing lost in a callback or closure, object is possibly undefined or null, TS18048, TS2532
closures/#default-parameter:
  - default argument, default parameter evaluated
closures/#proxy-get:
  - Proxy, intercept property access

closures-over-classes/#one-method-class:
  - class with one method, replace a class with a function, dependency injection
closures-over-classes/#first-wrapper:
  - higher-order function, wrap a function, middleware, add logging to a function
closures-over-classes/#wrapper-types:
  - generic wrapper keeps the parameter and return types, rest arguments, forward arguments
closures-over-classes/#wrapper-loses-this:
  - preserve this in a wrapper, forward this with call or apply
closures-over-classes/#wrapped-recursion:
  - memoize or wrap a recursive function, recursive calls skip the wrapper
closures-over-classes/#spy:
  - spy, mock, count calls
closures-over-classes/#debounce:
  - debounce, wait until typing stops, debounce versus throttle
closures-over-classes/#throttle:
  - throttle, rate limit, scroll handler fires too often
closures-over-classes/#first-decorator:
  - decorator, method decorator, decorators are not valid here
closures-over-classes/#cached:
  - memoize, memoization, memoise, cache the result of a function

prototypes-and-symbols/#lost-method:
  - method is not a function, class instance lost after JSON.parse or localStorage
prototypes-and-symbols/#first-prototype:
  - prototype chain, prototypal inheritance, Object.create, __proto__, getPrototypeOf
prototypes-and-symbols/#two-chains:
  - own or inherited property, hasOwnProperty, property lookup, shadowing
prototypes-and-symbols/#shared-by-accident:
  - array or object shared between instances, changing one instance changes all
prototypes-and-symbols/#what-class-builds:
  - how classes work under the hood, syntactic sugar, prototype versus __proto__
  - what new does, arrow field versus prototype method
prototypes-and-symbols/#dot-call-bind:
  - how this works, this keyword, value of this, call apply bind difference
prototypes-and-symbols/#first-getter:
  - getter and setter
prototypes-and-symbols/#accessors-and-flags:
  - spread loses methods, method is not a function after a copy
prototypes-and-symbols/#symbol-keys:
  - Symbol.iterator, make an object iterable, object is not iterable, well-known symbols, TS2488
prototypes-and-symbols/#dead-zone:
  - hoisting, temporal dead zone, TDZ, variable used before its declaration, TS2448
prototypes-and-symbols/#property-flags:
  - defineProperty, property descriptor, enumerable, writable, cannot redefine property
prototypes-and-symbols/#super-search:
  - super, call the parent method

inside-a-closure/#looking-with-a-debugger:
  - inspect or debug a closure's variables in DevTools, [[Scopes]]
inside-a-closure/#shared-scope:
  - closure memory leak, memory keeps growing, garbage collection, retained, not freed
inside-a-closure/#what-is-lost:
  - instanceof is false for a factory
inside-a-closure/#private-erased:
  - private versus hash private field, really private
inside-a-closure/#stack-benchmark:
  - closure versus class performance, are closures slow, faster, speed, benchmark

closures-as-objects/#first-queue:
  - factory function, revealing module pattern, object without a class
closures-as-objects/#animal:
  - returned property does not update, count stays 0, getter versus copied value
closures-as-objects/#heap-shape:
  - binary heap, min heap, priority queue implementation

records/#address:
  - immutable update, update an object without mutating it, data class, named tuple
records/#same-address:
  - compare objects, deep equal, === is false, reference equality, object as a Map key
records/#missing-field:
  - property is missing in type, TS2741
records/#readonly-erased:
  - readonly does nothing at run time, readonly versus const versus freeze, TS2540
records/#frozen:
  - Object.freeze, immutable object, object is not extensible
records/#frozen-inside:
  - freeze is shallow, nested object still mutable, deep freeze
records/#validate-input:
  - validate JSON or form input at run time, unknown, parse untrusted data
records/#brands:
  - branded type, nominal typing, opaque type
records/#error-monad:
  - monad, Result type, collect all validation errors
records/#list-functions:
  - stack overflow, too much recursion, tail call, linked list

promises/#too-soon:
  - return a value from a callback, setTimeout or async call
  - function returns undefined before the data arrives, variable is empty after the request
promises/#event-loop:
  - event loop, task queue, call stack, single threaded, asynchronous callback
  - try catch does not catch an error thrown in setTimeout
promises/#first-promise:
  - what is a promise, promise states, create a promise, resolve and reject
promises/#wrap-a-callback:
  - convert a callback to a promise, promisify, resolve called twice
promises/#microtask-first:
  - microtask versus macrotask, promise runs before setTimeout 0, order of execution, event loop
promises/#then-chain:
  - promise chaining, callback hell, nested promises, then returns undefined, missing return
promises/#rejection-travels:
  - promise error handling, catch and finally, then runs after catch
  - unhandled promise rejection crashes Node, UnhandledPromiseRejectionWarning
promises/#all-race-any:
  - Promise.all versus allSettled, Promise.race, Promise.any, timeout for a promise
promises/#with-await:
  - then versus await, async function returns a promise
promises/#abort-after:
  - fetch timeout, AbortSignal.timeout
promises/#promise-from-closures:
  - implement a promise from scratch, polyfill, deferred, withResolvers, thenable
promises/#exercise-retry:
  - retry a failed request

generators-and-coroutines/#fib-generator:
  - what is a generator, what yield does, function star, lazy infinite sequence
  - generator does not run, prints Object [Generator]
generators-and-coroutines/#yield-star:
  - yield star, delegate to another generator, recursive generator
generators-and-coroutines/#first-next:
  - send or pass a value into a generator, first next argument ignored, coroutine
closures-as-objects/#bookmark:
  - iterator protocol, custom iterator, iterable versus iterator, next value done
generators-and-coroutines/#await-by-hand:
  - how async await works under the hood, with generators

async-and-await/#await-lets-go:
  - does await block, code after an async call runs first, async await explained
async-and-await/#together:
  - run awaits in parallel, concurrent versus sequential requests, await in a loop is slow, waterfall
async-and-await/#for-each-does-not-wait:
  - forEach await, async forEach not waiting, loop finishes before the awaits
  - async map returns an array of promises, floating promise
async-and-await/#lost-update:
  - race condition on a shared variable, concurrent updates overwrite each other, wrong total
async-and-await/#for-await:
  - async iterator, async generator, for await of, paginated API, stream
async-and-await/#unwatched-failure:
  - unhandled rejection although the await is in a try, start now and await later
async-and-await/#cancel:
  - cancel a promise, request or async function, AbortController, AbortError
async-and-await/#take-turns:
  - mutex, lock, queue async calls one at a time
async-and-await/#return-await:
  - return await, try catch misses the rejection of an async function
async-and-await/#exercise-few-at-a-time:
  - limit concurrency, promise pool

do-you-need-a-class/#account-class:
  - encapsulation, private state
do-you-need-a-class/#checking-class:
  - inheritance, extends, override, polymorphism
do-you-need-a-class/#yearly-fee:
  - composition over inheritance, fragile base class
do-you-need-a-class/#error-subclass:
  - custom error class, extend Error, using keyword, Symbol.dispose
do-you-need-a-class/#account-commands:
  - discriminated union, exhaustive switch, state machine
choosing/:
  - closure versus class, factory function versus class, should I use a class, OOP or functional

algorithms-as-objects/#passing-state:
  - too many parameters, refactor a long function, method object

signals/#signal:
  - reactivity, reactive state, observer pattern, subscribe, how signals work in Vue, Solid or Angular
signals/#use-state:
  - how React useState and hooks work, state not updating immediately after setState, stale state
signals/#read-after-await:
  - effect does not rerun, dependency not tracked after await

when-it-goes-wrong/#stale-interval:
  - useEffect stale closure, React hook setInterval old state, counter only increments once
when-it-goes-wrong/#shallow-copy:
  - deep copy, deep clone, spread is shallow, nested object mutated, structuredClone, DataCloneError
when-it-goes-wrong/#filled-with-one:
  - Array fill same reference, 2D array, matrix
when-it-goes-wrong/#this-in-a-timer:
  - this is window, or wrong, in setTimeout, setInterval or addEventListener
when-it-goes-wrong/#listener-never-removed:
  - removeEventListener not working with bind or an anonymous function, remove an event listener
  - duplicate listeners, event fires multiple times
when-it-goes-wrong/#called-too-soon:
  - setTimeout runs immediately with no delay, onClick called on render, pass arguments to a callback
when-it-goes-wrong/#fields-too-late:
  - class property undefined in an overridden method called by the parent or super constructor
  - field initialization order
when-it-goes-wrong/#promise-as-condition:
  - forgot await, missing await, console.log shows Promise pending, get the value out of a promise
  - property does not exist on type Promise, TS2801
when-it-goes-wrong/#async-filter:
  - async filter, find, some or every always true, returns all items
when-it-goes-wrong/#old-reply-wins:
  - race condition, responses arrive out of order, stale fetch response, autocomplete shows wrong results
when-it-goes-wrong/#cached-failure:
  - memoized async function caches the rejected promise, cached error
when-it-goes-wrong/#never-settles:
  - promise stays pending forever, stuck, unsettled top-level await, Node exits early
when-it-goes-wrong/#timer-starved:
  - microtask starvation, while loop blocks the event loop, UI frozen, setTimeout never runs
when-it-goes-wrong/#used-up-generator:
  - generator or iterator exhausted, consumed, only works once, iterate twice, reset, finally not called
