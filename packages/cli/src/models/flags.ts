import { KINDS } from '@guardband/core/plugin';
import { Flags } from '@oclif/core';

export const kindFlag = Flags.option({ options: KINDS })({ description: 'Only this kind of model', helpValue: 'KIND' });
