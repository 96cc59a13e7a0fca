import { expose } from 'comlink';
import { followPageLanguage } from '../language/workerLanguage.ts';
import { Coordinator } from './coordinator.ts';

followPageLanguage();
expose(new Coordinator());
