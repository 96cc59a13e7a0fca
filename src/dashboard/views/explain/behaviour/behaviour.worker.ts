import { expose } from 'comlink';
import { readBehaviour } from '../../../../intake/records/readBehaviour.ts';
import { followPageLanguage } from '../../../language/workerLanguage.ts';

followPageLanguage();
expose(readBehaviour);
