// The JavaScript engine's own Math.log and Math.exp, for a kernel that must give the same bits as its twin.

export declare function log(x: f64): f64;
export declare function exp(x: f64): f64;
