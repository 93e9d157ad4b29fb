import { workerData } from "piscina";
import { type Batch, type ItemOf, type Outcome, runTask, type TaskName } from "./tasks.ts";

export default function work(item: ItemOf<TaskName>): Promise<Outcome<TaskName>> {
  return runTask(workerData as Batch<TaskName>, item);
}
