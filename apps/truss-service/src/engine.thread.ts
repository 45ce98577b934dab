import { analyse } from '@steelspan/engine-core';
import { analysisTask, limitGarbage, serveTasks } from '@steelspan/messaging/thread';
import { screeningTask } from './screening-task';

serveTasks({ analyse: analysisTask(analyse), screen: screeningTask(limitGarbage) });
