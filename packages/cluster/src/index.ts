export { ClusterError, type ClusterErrorCode } from "./errors.js";
export { redisExecutor, type RedisExecutorOptions } from "./executor/redis-executor.js";
export {
  histogramFromFiles,
  type FilesHistogram,
  type HistogramFromFilesOptions,
} from "./histograms/from-files.js";
export type { RedisOptions } from "./redis/settings.js";
export { startWorker, type ClusterWorker, type StartWorkerOptions } from "./worker/start-worker.js";
